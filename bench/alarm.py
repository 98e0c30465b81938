"""The alarm on CAN-like frames of 12 bytes, beside scoring every entry of each list in full."""

import math

from bench.measure import Timing, check, compare, java, report

TARGET = 5
FULL_BUS = 8000  # frames a second, on CAN at 1 Mbit/s
KINDS = 40
FRAMES = 20_000


def measure(work: str, kinds: int, frames: int, runs: int) -> tuple[Timing, float, float]:
    """The seconds of each run, the mean score, and the megabytes in use afterwards."""
    arguments = map(str, [work, kinds, frames, runs])
    timing, (mean, megabytes, *_) = java(["-Xmx256m"], *arguments, main="AlarmSubject")
    return timing, float(mean), float(megabytes)


def warm(timing: Timing) -> Timing:
    return Timing(timing.runs[1:])


def run() -> None:
    peer, peer_mean, _ = measure("in-full", KINDS, FRAMES, 4)
    ours, mean, _ = measure("score", KINDS, FRAMES, 6)
    name = f"Scoring {FRAMES} frames, every entry in full"
    check(math.isclose(mean, peer_mean, rel_tol=1e-9), name)
    compare(name, warm(peer), warm(ours), TARGET)
    compare(f"{name}, first calls", Timing(peer.runs[:1]), Timing(ours.runs[:1]))
    for traffic, kinds in [(f"{KINDS} kinds", KINDS), ("random keys", 0)]:
        short = measure("receive", kinds, FRAMES, 6)[0]
        long, _, megabytes = measure("receive", kinds, 10 * FRAMES, 3)
        rate = FRAMES / warm(short).median
        report(
            f"Judging and learning, {traffic}: {rate:.0f} frames a second,"
            f" {rate / FULL_BUS:.1f} times a full bus; {FRAMES / short.runs[0]:.0f} at first"
        )
        report(
            f"10 times the frames: {warm(long).median / warm(short).median:.1f} times as long,"
            f" with {megabytes:.0f} MB of 256 in use"
        )
