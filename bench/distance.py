"""Minimum distances, beside GUAVA's minimum-weight program, and the first calls for CRCs."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

from bench.measure import Timing, check, compare, first_calls, output, random_matrix, report, timed

HEAP = "-Xmx1g"
PATIENCE_SECONDS = 150
FIND_PROGRAM = """
SetPrintFormattingStatus("*stdout*", false);
Print(Filename(DirectoriesPackagePrograms("guava"), "minimum-weight"), "\\n");
"""


def run() -> None:
    # The first seeds that give d = 10 and d = 16.
    for n, k, seed in [(96, 56, 4), (128, 64, 1)]:
        beside_guava(n, k, seed)
    # The results are those of Koopman's tables.
    for call, spec, expected in [
        ("distance", "CRC-32(91607)", "4"),
        ("distance", "CRC-32(91608)", "3"),
        ("profile", "CRC-32", "91607"),
    ]:
        ours, result = first_calls([HEAP], call, spec)
        check(result == [expected], spec)
        report(f"The {call} of {spec}, first call: {ours}")


def beside_guava(n: int, k: int, seed: int) -> None:
    rows, spec = random_matrix(n, k, seed)
    ours, result = first_calls([HEAP], "distance", spec)
    name = f"[{n},{k}], d = {result[0]}, first call"
    program = guava()
    if not program:
        report(f"{name}: {ours}; GUAVA skipped (apt install gap-core gap-guava)")
        return
    try:
        peer, distance = timed(lambda: minimum_weight(program, rows), 1)
        check([distance] == result, name)
        compare(f"{name}, GUAVA", peer, ours, 50)
    except subprocess.TimeoutExpired:
        compare(f"{name}, GUAVA stopped unfinished", Timing([PATIENCE_SECONDS]), ours, 50)


def guava() -> Path | None:
    if not shutil.which("gap"):
        return None
    path = Path(output(["gap", "-q", "-b"], FIND_PROGRAM).strip().rpartition("\n")[2])
    return path if path.is_file() else None


def minimum_weight(program: Path, rows: list[list[int]]) -> str:
    with tempfile.TemporaryDirectory() as directory:
        matrix, answer = Path(directory, "matrix"), Path(directory, "answer")
        lines = [f"{len(rows)} {len(rows[0])} 2", *(" ".join(map(str, row)) for row in rows)]
        matrix.write_text("\n".join(lines) + "\n")
        subprocess.run(
            [program, "--out", answer, matrix],
            stdout=subprocess.DEVNULL,
            timeout=PATIENCE_SECONDS,
            check=True,
        )
        return str(re.findall(r"\d+", answer.read_text())[-1])
