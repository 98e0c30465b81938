"""The examples in the README and the manual."""

import re
import shlex
import shutil

import pytest
from conftest import PAPER, run, write_notebook

from launcher import JAR, ROOT, build, render
from launcher.source import Source

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SHOWN_VALUE = re.compile(r"^(\S.*);  +// (.*)$", re.MULTILINE)


def blocks(page, language):
    """Each block as the file name that follows its language, if any, and its text."""
    return re.findall(
        rf"^```(?:{language}) ?(.*)\n([^`]*)```", page.read_text("utf-8"), re.MULTILINE
    )


def execute(directory, cells):
    """What the cells print, after the README's first cell, in a folder that has only the jar."""
    build.jar()
    shutil.copy(JAR, directory)
    path = write_notebook(directory / "new.ipynb", blocks(PAGES[0], "text")[0][1], *cells)
    notebook = Source.read(path).notebook
    render.prepare("java").execute(notebook, path)
    return "".join(o.get("text", "") for cell in notebook.cells for o in cell.outputs).splitlines()


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "java")], ids=lambda p: p.stem)
def test_java_examples_give_the_values_in_their_comments(page, tmp_path):
    for name, text in blocks(page, "text|csv"):
        if name:
            (tmp_path / name).write_text(text)
    examples = [text for _, text in blocks(page, "java")]
    printed = execute(tmp_path, [SHOWN_VALUE.sub(r"System.out.println(\1);", e) for e in examples])
    stated = [value for example in examples for _, value in SHOWN_VALUE.findall(example)]
    assert stated
    assert [line[: len(value)] for line, value in zip(printed, stated, strict=True)] == stated


def test_the_listed_specs_are_valid_and_the_jar_reads_csv(tmp_path):
    rows = re.findall(
        r"^\| (`.*?`) \|", (ROOT / "docs" / "input.md").read_text("utf-8"), re.MULTILINE
    )
    specs = re.findall("`(.*?)`", " ".join(rows))
    (tmp_path / "t.csv").write_text("a,b\n1,x\n2,y\n")
    cells = [f'System.out.println(CodeSpec.code("{spec}").dimension() > 0);' for spec in specs]
    cells.append('System.out.println(Table.read().csv("t.csv").rowCount() == 2);')
    assert len(specs) > 20
    assert execute(tmp_path, cells) == ["true"] * len(cells)


@pytest.mark.parametrize(
    "command", [text for page in PAGES for _, text in blocks(page, "sh") if "render" in text]
)
def test_render_examples(command, tmp_path):
    result = run(*shlex.split(command)[1:], cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert len(list(tmp_path.glob("reports/*.html"))) == 1


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_named_methods_and_linked_files_exist(page):
    text = page.read_text("utf-8")
    for owner, method in re.findall(r"`([A-Z]\w+)\.(\w+)`", text):
        java = next((ROOT / "lib" / "src").rglob(f"{owner}.java")).read_text("utf-8")
        # An enum's constant begins its line, and a method follows its return type.
        before = r"\n  " if method.isupper() else r"[\w>\]] "
        assert re.search(rf"{before}{method}\(", java), f"{owner}.{method}"
    for target in re.findall(r'(?:\]\(|src=")([^)"]+)', text):
        if target == PAPER:
            continue
        file, _, anchor = target.partition("#")
        linked = page.parent / (file or page.name)
        assert linked.exists()
        assert not anchor or anchor in anchors(linked)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]
