"""The alarm on short and long frames, beside scoring every entry of each list in full."""

import math

from bench.measure import Timing, check, compare, java, report

TARGET = 5
FULL_BUS = 8000  # frames a second, on CAN at 1 Mbit/s
KINDS = 40
FRAMES = 20_000
XMODEM = "CRC-16/XMODEM"
LONG_KINDS = 8
LONG_FRAMES = 400
LONG_TARGET = 100  # frames of 150 bytes a second
EIGHT_SIZES = (41, 45, 49, 53, 57, 63, 67, 71)
MEAN_SIZE = (56,)


def measure(
    work: str, kinds: int, frames: int, runs: int, crc: str = XMODEM, sizes: tuple[int, ...] = (12,)
) -> tuple[Timing, float, float]:
    """The seconds of each run, the mean score, and the megabytes in use afterwards."""
    arguments = map(str, [work, kinds, frames, runs, crc, *sizes])
    timing, (mean, megabytes, *_) = java(["-Xmx256m"], *arguments, main="AlarmSubject")
    return timing, float(mean), float(megabytes)


def warm(timing: Timing) -> Timing:
    return Timing(timing.runs[1:])


def run() -> None:
    short_frames()
    long_frames()


def short_frames() -> None:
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


def long_frames() -> None:
    peer, peer_mean, _ = measure("in-full", LONG_KINDS, 40, 2, sizes=MEAN_SIZE)
    ours, mean, _ = measure("score", LONG_KINDS, 40, 20, sizes=MEAN_SIZE)
    name = f"Scoring 40 frames of {MEAN_SIZE[0]} bytes, every entry in full"
    check(math.isclose(mean, peer_mean, abs_tol=0.5), name)  # Pairs approximate the log of the sum.
    compare(name, warm(peer), warm(ours))
    report(f"Their mean score is {peer_mean:.3f} in full, and {mean:.3f} by pairs")

    one = measure("receive", LONG_KINDS, 10 * LONG_FRAMES, 4, sizes=MEAN_SIZE)[0]
    eight = measure("receive", LONG_KINDS, 10 * LONG_FRAMES, 4, sizes=EIGHT_SIZES)[0]
    compare(
        f"One size of {MEAN_SIZE[0]} bytes, beside eight of 41 to 71", warm(one), warm(eight), 0.5
    )

    cases = [(XMODEM, 150), ("CRC-12/DECT", 150), ("CRC-11/FLEXRAY", 150), ("CRC-8/SMBUS", 150)]
    for crc, size in [*cases, (XMODEM, 300)]:
        timing, _, megabytes = measure("receive", LONG_KINDS, LONG_FRAMES, 4, crc, (size,))
        rate = LONG_FRAMES / warm(timing).median
        verdict = f"; target {LONG_TARGET}: {'met' if rate >= LONG_TARGET else 'MISSED'}"
        report(
            f"Judging and learning {size} bytes under {crc}: {rate:.0f} frames a second,"
            f" {LONG_FRAMES / timing.runs[0]:.0f} at first, with {megabytes:.0f} MB of 256 in use"
            + (verdict if size == 150 else "")
        )
