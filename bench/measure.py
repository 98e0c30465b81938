"""Timing, and the lines of the report."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from launcher import JAR, ROOT

Result = TypeVar("Result")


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


def java(options: list[str], *arguments: str) -> tuple[Timing, list[str]]:
    """Runs Subject.java in a fresh JVM. Returns its times, and the words of its result."""
    source = ROOT / "bench" / "Subject.java"
    lines = output(["java", *options, "-cp", str(JAR), str(source), *arguments]).splitlines()
    return Timing([float(word) for word in lines[0].split()]), lines[1].split()


def report(text: str) -> None:
    print(f"  {text}", flush=True)


def compare(name: str, peer: Timing, ours: Timing, target: float | None = None) -> None:
    ratio = peer.median / ours.median
    verdict = f"; target {target:g}: {'met' if ratio >= target else 'MISSED'}" if target else ""
    report(f"{name}: {peer} against our {ours}, ratio {ratio:.1f}{verdict}")


def check(same: bool, work: str) -> None:
    if not same:
        sys.exit(f"The results differ for {work}")
