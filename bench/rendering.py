"""The whole site, beside as many empty notebooks."""

import sys
import tempfile
from pathlib import Path

import nbformat

from bench.measure import output, report, timed
from launcher import ROOT, build, source

SIMULATIONS = ["10-real-text", "11-codeword-assignment"]


def seconds(*arguments: str) -> float:
    return timed(lambda: output([sys.executable, str(ROOT / "run"), *arguments]), 1)[0].median


def run() -> None:
    build.javadoc()
    count = len(source.book())
    with tempfile.TemporaryDirectory() as out:
        blank = Path(out, "empty.ipynb")
        nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("1")]), blank)
        empty = sum(seconds("render", str(blank), "--out", out) for _ in range(count))
        simulations = sum(seconds("render", name, "--out", out) for name in SIMULATIONS)
    site = seconds()
    allowed = 2 * empty + simulations
    report(f"{count} empty notebooks in turn: {empty:.0f} s; simulations: {simulations:.0f} s")
    verdict = "met" if site <= allowed else "MISSED"
    report(f"The site: {site:.0f} s, {site / allowed:.2f} of the {allowed:.0f} s target: {verdict}")
