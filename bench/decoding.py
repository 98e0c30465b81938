"""Channel-aware decoding on all 2,048 words of Hamming(15,11), beside two Viterbi decoders."""

import importlib.util
import math
import tempfile
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from bench.measure import Timing, check, compare, java, report, timed

P = 0.1
RADIUS = 3
States = NDArray[np.intp]


class Problem:
    """The link and the received words that Subject.java wrote out. Each word is a state."""

    def __init__(self, directory: Path) -> None:
        table = np.fromfile(directory / "model", ">f8").astype(float).reshape(-1, 2048)
        self.prior, self.transitions = table[0], table[1:]
        self.log_transitions = np.log(self.transitions)
        self.received = np.fromfile(directory / "received", ">f8").astype(np.intp)
        words = np.fromfile(directory / "codewords", ">f8").astype(int)
        distances = np.bitwise_count(words[:, None] ^ words)
        self.emissions = np.where(distances <= RADIUS, (P / (1 - P)) ** distances, 0)
        self.emissions /= self.emissions.sum(axis=1, keepdims=True)
        self.lists = np.array([np.flatnonzero(row) for row in self.emissions])
        self.evidence = np.log(np.take_along_axis(self.emissions, self.lists, axis=1))

    def score(self, path: States) -> float:
        steps = self.log_transitions[path[:-1], path[1:]].sum()
        channel = np.log(self.emissions[path, self.received]).sum()
        return float(np.log(self.prior[path[0]]) + steps + channel)

    def viterbi_on_lists(self) -> States:
        lists, evidence = self.lists[self.received], self.evidence[self.received]
        flat, offsets = self.log_transitions.ravel(), lists * len(self.prior)
        entries = np.arange(lists.shape[1])
        jumps = np.zeros_like(lists)
        column = np.log(self.prior[lists[0]]) + evidence[0]
        for j in range(1, len(lists)):
            ways = flat.take(lists[j][:, None] + offsets[j - 1]) + column
            jumps[j] = ways.argmax(axis=1)
            column = ways[entries, jumps[j]] + evidence[j]
        path = np.zeros(len(lists), np.intp)
        entry = column.argmax()
        for j in reversed(range(len(lists))):
            path[j], entry = lists[j, entry], jumps[j, entry]
        return path

    def hmmlearn(self) -> States:
        from hmmlearn.hmm import CategoricalHMM

        model = CategoricalHMM(len(self.prior))
        model.startprob_, model.transmat_ = self.prior, self.transitions
        model.emissionprob_ = self.emissions
        return np.asarray(model.decode(self.received[:, None], algorithm="viterbi")[1])


def run() -> None:
    for model in ("dense", "words"):
        measure(model, 500, Problem.hmmlearn, "hmmlearn", 100)
        short = measure(model, 100_000, Problem.viterbi_on_lists, "numpy", 5)
        long, _, _ = ours(model, 1_000_000)
        growth = long.median / short.median
        report(f"{model} model, N = 1000000: our {long}, {growth:.1f} times N = 100000")


def ours(model: str, length: int) -> tuple[Timing, States, Problem]:
    options = ["-Xms2g", "-Xmx2g", "-XX:ActiveProcessorCount=1"]
    with tempfile.TemporaryDirectory() as directory:
        timing, path = java(options, "decoding", model, str(length), str(P), directory)
        return timing, np.array(path, np.intp), Problem(Path(directory))


def measure(
    model: str, length: int, peer: Callable[[Problem], States], package: str, target: float
) -> Timing:
    """Reports on one peer, and returns our time."""
    name = f"{model} model, N = {length}, {package}"
    timing, path, problem = ours(model, length)
    if importlib.util.find_spec(package):
        peer_timing, peer_path = timed(lambda: peer(problem), 3)
        check(math.isclose(problem.score(path), problem.score(peer_path), rel_tol=1e-12), name)
        compare(name, peer_timing, timing, target)
    else:
        report(f"{name}: skipped, as it is not installed; our {timing}")
    return timing
