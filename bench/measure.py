"""Timing, and the lines of the report."""

import functools
import os
import random
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from launcher import CACHE, JAR, ROOT

Result = TypeVar("Result")
FRESH_JVMS = 7


@dataclass
class Timing:
    """The seconds of each measured run."""

    runs: list[float]

    @property
    def median(self) -> float:
        return statistics.median(self.runs)

    def __str__(self) -> str:
        spread = f" ({min(self.runs):.3g} to {max(self.runs):.3g})" if len(self.runs) > 1 else ""
        return f"{self.median:.3g} s{spread}"


def timed(work: Callable[[], Result], runs: int) -> tuple[Timing, Result]:
    seconds = []
    for _ in range(runs):
        started = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - started)
    return Timing(seconds), result


def output(command: list[str], given: str = "") -> str:
    return subprocess.run(
        command, input=given, stdout=subprocess.PIPE, text=True, check=True
    ).stdout


@functools.cache
def classes() -> Path:
    """Compiles the subjects beforehand, so that the compiler warms no JVM that is measured."""
    directory = CACHE / "bench"
    sources = map(str, (ROOT / "bench").glob("*.java"))
    output(["javac", "-cp", str(JAR), "-d", str(directory), *sources])
    return directory


def java(options: list[str], *arguments: str, main: str = "Subject") -> tuple[Timing, list[str]]:
    """Runs a subject in a fresh JVM. Returns its times, and the words of its result."""
    path = f"{JAR}{os.pathsep}{classes()}"
    lines = output(["java", *options, "-cp", path, main, *arguments]).splitlines()
    return Timing([float(word) for word in lines[0].split()]), lines[1].split()


def first_calls(options: list[str], *arguments: str) -> tuple[Timing, list[str]]:
    """The one call that each of several fresh JVMs makes."""
    runs = [java(options, *arguments) for _ in range(FRESH_JVMS)]
    check(all(result == runs[0][1] for _, result in runs), "repeated runs")
    return Timing([timing.median for timing, _ in runs]), runs[0][1]


def random_matrix(n: int, k: int, seed: int) -> tuple[list[list[int]], str]:
    """Its rows, and the spec of the code that they generate."""
    generator = random.Random(seed)
    rows = [[generator.getrandbits(1) for _ in range(n)] for _ in range(k)]
    return rows, "G:" + ";".join("".join(map(str, row)) for row in rows)


def report(text: str) -> None:
    print(f"  {text}", flush=True)


def compare(name: str, peer: Timing, ours: Timing, target: float | None = None) -> None:
    ratio = peer.median / ours.median
    verdict = f"; target {target:g}: {'met' if ratio >= target else 'MISSED'}" if target else ""
    report(f"{name}: {peer} against our {ours}, ratio {ratio:.1f}{verdict}")


def check(same: bool, work: str) -> None:
    if not same:
        sys.exit(f"The results differ for {work}")
