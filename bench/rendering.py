"""Chapters 00 to 12, beside the same from the last release."""

import io
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from bench.measure import Timing, compare, output, report, timed
from launcher import CACHE, ROOT

RELEASE = "771c200"
TARGET = 1
CHAPTERS = [f"{n:02}" for n in range(13)]


def release() -> Path | None:
    """That commit's files, which install their own packages."""
    home = CACHE / RELEASE
    if not (home / "run").exists():
        if not shutil.which("git"):
            return None
        files = subprocess.run(
            ["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=False
        )
        if files.returncode:
            return None
        with tarfile.open(fileobj=io.BytesIO(files.stdout)) as archive:
            archive.extractall(home)
    return home


def seconds(checkout: Path, chapters: list[str]) -> float:
    with tempfile.TemporaryDirectory() as out:
        command = [sys.executable, str(checkout / "run"), "render", *chapters, "--out", out]
        return timed(lambda: output(command), 1)[0].median


def run() -> None:
    old = release()
    if not old:
        report(f"Skipped, as git does not have commit {RELEASE} here")
        return
    for checkout in (old, ROOT):
        seconds(checkout, ["04"])  # This builds what is missing.
    turns = [(seconds(old, CHAPTERS), seconds(ROOT, CHAPTERS)) for _ in range(2)]
    theirs, ours = (Timing(list(times)) for times in zip(*turns, strict=True))
    compare(f"Chapters 00 to 12 at {RELEASE}", theirs, ours, TARGET)
