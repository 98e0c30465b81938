"""Every notebook, in the real kernel."""

import base64
import copy
import re

import nbformat
import pytest
from conftest import render_with, run

from launcher import JAR, ROOT, render, source
from launcher.pages import Pages
from launcher.source import Source

SHORT_TEXT = str(ROOT / "docs" / "paper.md")
# Other values for each notebook, and a text that they must bring out.
OTHER = {
    "00": ({"code": "RM(2,4)", "p": "0.5"}, "The list has 141 codewords"),
    "01": ({"smallCode": "Golay(23)", "code": "RM(4,6)", "largestM": "5"}, "list of 10417"),
    "02": (
        {"smallCode": "RM(1,3)", "code": "Golay(24)", "p": "1e-12"},
        "1.4\u00d710<sup>\u221247</sup>, by hand",
    ),
    "03": (
        {"smallCode": "Repetition(5)", "code": "CRC-8(48)", "p": "0.5"},
        "P<sub>b</sub>: 1, by hand",
    ),
    "04": ({"crossovers": "0,0.001,1", "largestM": "12"}, "Hamming codes at p = 0.001"),
    "05": ({"codes": "Golay(24),Repetition(3)", "errorRate": "1e-6"}, ">760<"),
    "06": ({"lists": "0 2; 0 1 2; 0 2; 2"}, "F = [0, 1, 2, 2]"),
    "07": ({"code": "Simplex(4)", "p": "0", "lengths": "3"}, "over 2 billion"),
    "08": ({"p": "0.35", "tinyLength": "3", "longest": "2", "seed": "2"}, "[1, 1, 1]"),
    "09": (
        {"code": "Hamming(9)", "p": "0", "crcs": "CRC-8", "dataBits": "8"},
        "times 2<sup>\u22129</sup>",
    ),
    "10": ({"byWords": "true", "code": "RM(3,5)", "p": "0.01", "symbols": "900"}, "send 900"),
    "11": (
        {"code": "Hamming(4)", "p": "0.2", "passes": "1", "textFile": SHORT_TEXT},
        "with the [15,11] code at p = 0.2",
    ),
    "12": (
        {"byWords": "true", "code": "RM(2,4)", "p": "0.02", "doubt": "0.05", "symbols": "3000"},
        "We send 300 symbols",
    ),
    "13": (
        {
            "code": "CRC-16/MODBUS(4 bytes)",
            "dataFile": str(JAR),
            "context": "0",
            "testBytes": "800",
        },
        "The low bit of each byte goes first",
    ),
    "14": (
        {"crc": "CRC-8/SMBUS", "bitOrder": "low", "keyBytes": "0", "longest": "8"},
        "1000 frames are too long",
    ),
    "15": (
        {"code": "RM(2,5)", "p": "0.2", "registerBits": "3", "symbols": "600", "seed": "2"},
        "An outer code of 8 states, a [32,16] inner code, p = 0.2",
    ),
    "16": ({"code": "BCH(15,7)", "p": "0", "symbols": "600", "seed": "2"}, "H exceeds 2.8"),
}
each_notebook = pytest.mark.parametrize("path", source.book(), ids=lambda path: path.stem)


@pytest.fixture(scope="module")
def edited(site):
    """Each notebook with its other values, and then again below its restored parameter cell."""
    kernels = render.prepare("java")
    pages = Pages([])

    def twice(path):
        other = Source.read(path)
        other.values = OTHER[path.name[:2]][0]
        notebook, usual = other.to_run(JAR), Source.read(path).notebook
        count = len(usual.cells)
        at = usual.cells.index(source.parameter_cells(usual)[0])
        notebook.cells += usual.cells[at:]
        kernels.execute(notebook, path)
        first = copy.copy(notebook)
        first.cells, usual.cells = notebook.cells[:count], usual.cells[:at] + notebook.cells[count:]
        return [
            pages.notebook(shown, executed, kernels.versions)
            for shown, executed in [(other, first), (Source.read(path), usual)]
        ]

    paths = source.book()[::-1]  # The slowest start first.
    return dict(zip(paths, kernels.map(twice, paths), strict=True))


def outputs(page):
    return re.findall(
        r'<div class="output">.*?(?=<div class="(?:prose|code)">|</main>)', page, re.DOTALL
    )


@each_notebook
def test_it_is_stored_without_outputs_and_with_one_parameter_cell(path):
    notebook = nbformat.read(path, as_version=4)
    assert len(source.parameter_cells(notebook)) == 1
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)


@each_notebook
def test_its_cells_are_short_and_narrow(path):
    cells = [cell for cell in nbformat.read(path, as_version=4).cells if cell.cell_type == "code"]
    assert max(len(cell.source.splitlines()) for cell in cells) <= 13
    assert max(len(line) for cell in cells for line in cell.source.splitlines()) <= 92


@each_notebook
def test_other_values_reach_the_results(path, edited, site):
    expected = OTHER[path.name[:2]][1]
    assert expected in "".join(outputs(edited[path][0]))
    assert expected not in "".join(outputs((site / f"{path.stem}.html").read_text("utf-8")))


@each_notebook
def test_a_run_after_an_edit_equals_a_fresh_run(path, edited, site):
    fresh = outputs((site / f"{path.stem}.html").read_text("utf-8"))
    again = outputs(edited[path][1])
    assert len(again) == len(fresh) > 0
    assert [i for i, output in enumerate(fresh) if output != again[i]] == []


@each_notebook
def test_pages_hold_no_warning_or_stray_value(path, edited, site):
    for page in [(site / f"{path.stem}.html").read_text("utf-8"), edited[path][0]]:
        shown = re.sub(r'(?s)"data:[^"]*"|<(script|style)\b.*?</\1>', "", "".join(outputs(page)))
        assert not re.findall(
            r"<pre|<progress|NaN|null|@[0-9a-f]{6}|[0-9a-f]{8}-[0-9a-f]{4}", shown
        )
        assert re.search(r"arqlist [\d.]+, JJava \S+, Java \d+.*Parameters:", page, re.DOTALL)


def rendered(directory, chapters, **values):
    """The outputs of each of these chapters, by its number."""
    render_with(directory, *chapters, **values)
    return {p.name[:2]: "".join(outputs(p.read_text("utf-8"))) for p in directory.glob("*.html")}


def test_a_code_too_large_to_count_gets_exact_light_words_and_bands(tmp_path):
    shown = rendered(
        tmp_path,
        ["00", "02", "03", "05", "09", "10", "11", "15"],
        code="RM(3,7)",
        codes="RM(3,7)",
        effort="0.1",
        # The rest only spare work that is the same for a code of any size.
        smallCode="Hamming(3)",
        crcs="CRC-8",
        dataBits="8",
        rankWidth="3",
        textFile=SHORT_TEXT,
        symbols="900",
        passes="1",
        registerBits="2",
    )
    # From the published weight distribution.
    assert "A<sub>16</sub> = 94488" in shown["09"]
    assert all("94489" in shown[name] for name in ("00", "02", "05", "09"))
    for page in shown.values():
        assert "proven to hold the true value" in page
        assert "more effort" in page
        tables = [base64.b64decode(data) for data in re.findall(r'text/csv;base64,([^"]*)', page)]
        assert any(re.search(rb'(list|P_ue|selection) low"?,', t) for t in tables)


def test_combining_goes_on_where_the_list_decoders_cannot(tmp_path):
    values = {"code": "Punctured(BCH(255,131),40)", "effort": "0.01", "symbols": "30"}
    shown = rendered(tmp_path, ["12"], textFile=SHORT_TEXT, **values)["12"]
    assert "The list decoders are left out. The minimum distance" in shown
    assert ">Chase combining, context<" in shown


@each_notebook
def test_it_tells_what_each_spec_was_taken_to_mean(path):
    chapter = Source.read(path)
    cells = "".join(cell.source for cell in chapter.notebook.cells if cell.cell_type == "code")
    specs = chapter.settings().keys() & {"code", "codes", "smallCode"}
    assert set(re.findall(r"About\.code\((\w+)\)", cells)) == {s.rstrip("s") for s in specs}


def test_what_was_read_from_files_is_shown(tmp_path):
    matrix, weights, model = (tmp_path / name for name in ("g.txt", "weights.csv", "model.csv"))
    matrix.write_text("Our <code>\n11010\n01101\n")
    weights.write_text("weight,count\n0,1\n3,7\n4,7\n7,1\n")
    model.write_text("state,codeword,a,b\na,0001011,0,1\nb,1111111,1/2,1/2\n")
    shown = rendered(
        tmp_path,
        ["03", "08"],
        smallCode=f"G:{matrix}",
        code=f"weights:{weights}",
        modelFile=model,
        codebookFile=model,
        longest="1",
    )
    assert "line 1: Our &lt;code&gt;" in shown["03"]
    assert "[n = 7, k = 4]" in shown["03"]
    pictures = re.findall(r'alt="The (\d+ by \d+) matrix', shown["03"] + shown["08"])
    assert pictures == ["2 by 5", "2 by 2", "2 by 7"]


@each_notebook
def test_its_links_lead_to_a_chapter_and_a_heading(path):
    for name, anchor in re.findall(r"\]\((\S+?\.ipynb)#?(.*?)\)", path.read_text("utf-8")):
        headings = re.findall(r'"#+ (.*?)(?:\\n)?",?\n', (path.parent / name).read_text("utf-8"))
        assert not anchor or anchor in [heading.replace(" ", "-") for heading in headings]


@each_notebook
def test_one_cell_is_its_main_chart(path):
    cells = nbformat.read(path, as_version=4).cells
    assert sum("main-chart" in cell.metadata.get("tags", []) for cell in cells) == 1


def test_a_chapter_that_needs_every_weight_says_so(tmp_path):
    result = run("render", "07", "-p", "code", "BCH(127,64)", "--out", tmp_path)
    assert re.search(r"every weight of BCH\(127,64\), .* notebook 09", result.stderr)


def test_crcs_are_ranked_by_distance_and_then_by_their_lightest_words(site):
    page = (site / "09-your-own-code.html").read_text("utf-8")
    ranking = re.findall(r">(0x\w\w)</td><td[^>]*>4</td><td[^>]*>(\d+)<", page)
    assert ranking[0] == ("0x9F", "145")
    assert ("0x2F", "264") in ranking


def test_a_crc_that_is_among_those_compared_is_shown_once(site):
    shown = "".join(outputs((site / "09-your-own-code.html").read_text("utf-8")))
    assert "the same steps as CRC-16/CCITT" in shown
    assert "your CRC" not in shown


def test_a_figures_data_has_full_precision(site):
    page = (site / "04-figure-1-hamming.html").read_text("utf-8")
    rows = base64.b64decode(re.findall(r'data:text/csv;base64,([^"]*)', page)[0]).decode().split()
    hamming4 = next(row for row in rows if row.startswith("4,")).split(",")
    # From exact rational arithmetic.
    assert float(hamming4[1]) == pytest.approx(6.3221691175391198e-2, rel=1e-14)
