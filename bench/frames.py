"""The chance that a frame is intact, beside NumPy, which scores a whole list at once."""

import math
import tempfile
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from bench.measure import Timing, check, compare, java, report, timed

P = 0.02
TARGET = 5
ONE_CORE = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"


def train(text: NDArray[np.intp], context: int) -> NDArray[np.float64]:
    """Witten and Bell's chances, by the number that a byte and its context spell."""
    chances = np.full((1, 256), 1 / 256)
    for m in range(context + 1):
        windows = sum(text[m - i : len(text) - i] << 8 * i for i in range(m + 1))
        counts = np.bincount(windows, minlength=256 ** (m + 1)).reshape(-1, 256)
        kinds = np.maximum(1, (counts > 0).sum(axis=1, keepdims=True))
        shorter = np.tile(chances, (len(counts) // len(chances), 1))
        chances = (counts + kinds * shorter) / (counts.sum(axis=1, keepdims=True) + kinds)
    return chances.ravel()


class Problem:
    """The text and the list that FramesSubject.java wrote out."""

    def __init__(self, directory: Path, context: int, size: int, d: int) -> None:
        text = np.fromfile(directory / "text", np.uint8).astype(np.intp)
        split = int(0.7 * len(text))
        self.logs = np.log(train(text[:split], context))
        windows = sum(np.roll(text, i) << 8 * i for i in range(context + 1))
        self.frames = np.resize(np.asarray(windows)[split:], ((len(text) - split) // size, size))
        flips = np.fromfile(directory / "list", np.uint8).astype(np.intp).reshape(-1, size)[1:]
        padded = np.pad(flips, ((0, 0), (context, 0)))
        spread = sum(np.roll(padded, i, axis=1) << 8 * i for i in range(context + 1))
        self.flips = np.ascontiguousarray(np.asarray(spread)[:, context:].T)
        self.odds = (P / (1 - P)) ** d

    def intact(self, frame: NDArray[np.intp]) -> float:
        scores = self.logs.take(self.flips ^ frame[:, None]).sum(axis=0)
        return float(1 / (1 + self.odds * np.exp(scores - self.logs[frame].sum()).sum()))

    def mean(self, frames: int) -> float:
        return sum(self.intact(self.frames[f % len(self.frames)]) for f in range(frames)) / frames


def run() -> None:
    short = measure("CRC-8/SMBUS(8 bytes)", 1, 5000)
    long = ours("CRC-8/SMBUS(8 bytes)", 1, 25_000)[1]
    report(f"5 times as many frames: our {long}, {long.median / short.median:.1f} times")
    measure("CRC-8/SMBUS(8 bytes)", 2, 5000)
    measure("CRC-16/MODBUS(32 bytes)", 1, 1000)


def ours(
    crc: str, context: int, frames: int, *options: str
) -> tuple[float, Timing, float, Problem]:
    """The first call's seconds, those of the others, the result, and the problem."""
    with tempfile.TemporaryDirectory() as directory:
        arguments = map(str, [crc, context, P, frames, directory])
        timing, (mean, size, d) = java(["-Xmx1g", *options], *arguments, main="FramesSubject")
        problem = Problem(Path(directory), context, int(size), int(d))
        return timing.runs[0], Timing(timing.runs[1:]), float(mean), problem


def measure(crc: str, context: int, frames: int) -> Timing:
    first, timing, mean, problem = ours(crc, context, frames)
    name = f"{frames} frames of {crc}, context {context}, NumPy"
    peer, peer_mean = timed(lambda: problem.mean(frames), 3)
    check(math.isclose(mean, peer_mean, rel_tol=1e-9), name)
    compare(name, peer, timing, TARGET)
    compare(f"{name}, against one core", peer, ours(crc, context, frames, ONE_CORE)[1])
    compare(f"{name}, against our first call", peer, Timing([first]))
    return timing
