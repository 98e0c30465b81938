"""Combining on Hamming(15,11), beside a NumPy receiver that takes many sentences at once."""

import math
import tempfile
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from bench.measure import Timing, check, compare, java, report, timed

P = 0.1
DOUBT = 1e-3
LENGTH = 20
BITS = 15
MAX_COPIES = 64
BATCH = 500  # Sentences at once: near the quickest for both sources.


class Problem:
    """The link and the text that CombiningSubject.java wrote out."""

    def __init__(self, file: Path) -> None:
        data = np.fromfile(file, ">f8").astype(float)
        states = int(data[0])
        words, self.prior, rows, text = np.split(data[1:], np.cumsum([states, states, states**2]))
        self.words, self.text = words.astype(np.uint16), text.astype(np.intp)
        self.transitions = rows.reshape(states, states)
        self.likelihoods = (P / (1 - P)) ** np.arange(BITS + 1)
        self.place_values = (1 << np.arange(BITS)).astype(np.uint16)
        self.random = np.random.default_rng(1)

    def send(self, symbols: int) -> tuple[int, float]:
        """The wrong symbols, and the transmissions per symbol."""
        sent = np.resize(self.text, symbols).reshape(-1, LENGTH)
        batches = np.array_split(sent, math.ceil(len(sent) / BATCH))
        errors, copies = np.sum([self.receive(batch) for batch in batches], axis=0)
        return int(errors), float(copies) / symbols

    def receive(self, sent: NDArray[np.intp]) -> tuple[int, int]:
        copies = 0
        expected = np.tile(self.prior, (len(sent), 1))
        columns = []
        for states in sent.T:
            weights, unsure = expected.copy(), np.arange(len(sent))
            for _ in range(MAX_COPIES):
                copies += len(unsure)
                noise = (self.random.random((len(unsure), BITS)) < P) @ self.place_values
                frames = self.words[states[unsure]] ^ noise
                rows = self.likelihoods.take(np.bitwise_count(frames[:, None] ^ self.words))
                rows *= weights[unsure]
                rows /= rows.sum(axis=1, keepdims=True)
                weights[unsure] = rows
                unsure = unsure[rows.max(axis=1) < 1 - DOUBT]
                if not len(unsure):
                    break
            columns.append((expected, weights))
            expected = weights @ self.transitions
        errors, future = 0, np.ones(1)
        for j, (expected, weights) in reversed(list(enumerate(columns))):
            smoothed = weights * future
            errors += int((smoothed.argmax(axis=1) != sent[:, j]).sum())
            if j:
                future = (smoothed / expected) @ self.transitions.T
        return errors, copies


def run() -> None:
    for source, symbols in (("characters", 500_000), ("words", 20_000)):
        short = measure(source, symbols)
        long = ours(source, 5 * symbols)[1]
        report(f"{source}, 5 times as many: our {long}, {long.median / short.median:.1f} times")


def ours(source: str, symbols: int) -> tuple[float, Timing, list[float], Problem]:
    """The first call's seconds, those of the others, the result, and the problem."""
    with tempfile.TemporaryDirectory() as directory:
        file = Path(directory, "problem")
        arguments = map(str, [source, symbols, P, DOUBT, LENGTH, file])
        timing, result = java(["-Xmx160m"], *arguments, main="CombiningSubject")
        return timing.runs[0], Timing(timing.runs[1:]), list(map(float, result)), Problem(file)


def measure(source: str, symbols: int) -> Timing:
    """Reports on one source, and returns our time."""
    first, timing, (errors, copies), problem = ours(source, symbols)
    name = f"{symbols} {source} of {len(problem.prior)} states, NumPy"
    peer, (peer_errors, peer_copies) = timed(lambda: problem.send(symbols), 3)
    # The two draw different noise, so they agree within 4 standard deviations.
    check(abs(errors - peer_errors) <= 4 * math.sqrt(errors + peer_errors), name)
    check(abs(copies - peer_copies) <= 4 * math.sqrt(2 / symbols), name)
    compare(name, peer, timing, 4 if source == "characters" else 10)
    compare(f"{name}, against our first call", peer, Timing([first]))
    return timing
