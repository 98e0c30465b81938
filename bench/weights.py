"""Weight distributions, beside GAP's WeightDistribution."""

import shutil

from bench.measure import Timing, check, compare, first_calls, java, output, random_matrix, report

HEAP = "-Xmx256m"
GAP_PROGRAM = """
if LoadPackage("guava", false) = fail then QuitGap(0); fi;
SetPrintFormattingStatus("*stdout*", false);
for run in [1 .. RUNS] do
  code := GeneratorMatCode(MATRIX * Z(2), GF(2));
  started := NanosecondsSinceEpoch();
  counts := WeightDistribution(code);
  Print(NanosecondsSinceEpoch() - started, " ");
od;
Print("\\n", JoinStringsWithSeparator(counts, " "), "\\n");
"""


def run() -> None:
    for n, k in [(64, 28), (128, 28), (1024, 24)]:
        beside_gap(n, k, runs=3, target=20)
    yardstick = beside_gap(64, 32, runs=1, target=None)
    ethernet, result = java([HEAP], "ethernet")
    # From an independent count of the dual code.
    check(result[:3] == ["223059", "510671733", "1035951197005"], "CRC-32")
    name = "CRC-32(12112) through the sweep"
    if yardstick:
        compare(f"GAP's [64,32] and our {name}", yardstick, ethernet, 4)
    else:
        report(f"{name}: {ethernet}")
    report(f"Of that, the sweep took {float(result[3]):.2g} s. Every JVM ran with {HEAP}.")


def beside_gap(n: int, k: int, runs: int, target: float | None) -> Timing | None:
    """Reports on one random code, and returns GAP's time if GAP is there."""
    rows, spec = random_matrix(n, k, n * k)
    peer = gap(rows, runs)
    for cores, (ours, counts) in [
        ("all cores", java([HEAP], "weights", spec)),
        ("one core", java([HEAP, "-XX:ActiveProcessorCount=1"], "weights", spec)),
        ("first call", first_calls([HEAP], "first-weights", spec)),
    ]:
        if peer:
            check(counts == peer[1], f"the [{n},{k}] code")
            goal = target if cores == "all cores" else None
            compare(f"[{n},{k}], {cores}, GAP", peer[0], ours, goal)
        else:
            report(f"[{n},{k}], {cores}: {ours}; GAP skipped (apt install gap-core gap-guava)")
    return peer[0] if peer else None


def gap(rows: list[list[int]], runs: int) -> tuple[Timing, list[str]] | None:
    if not shutil.which("gap"):
        return None
    program = GAP_PROGRAM.replace("RUNS", str(runs)).replace("MATRIX", str(rows))
    lines = output(["gap", "-q", "-b", "--quitonbreak"], program).strip().splitlines()
    if not lines or not lines[-1].startswith("1 "):
        return None
    return Timing([int(word) / 1e9 for word in lines[-2].split()]), lines[-1].split()
