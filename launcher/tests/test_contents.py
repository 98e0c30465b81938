"""Which chart stands for a chapter in the contents."""

from bs4 import BeautifulSoup
from conftest import code, write_notebook
from nbformat.v4 import new_markdown_cell, new_output

from launcher.pages import Pages
from launcher.source import Source


def showing(html, *tags):
    cell = code("", *tags)
    cell.outputs = [new_output("stream", text="1"), new_output("display_data", {"text/html": html})]
    return cell


def image(name):
    return f'<img alt="{name} &quot;&lt;b&gt;" src="data:image/png;base64,{name}">'


def test_the_tagged_chart_comes_before_the_first_and_a_chapter_may_have_none(tmp_path):
    slider = f'<div style="display:none"><p>{image("hidden")}</p></div><div>{image("start")}</div>'
    chapters = [
        [showing(image("first")), showing(slider + image("panel"), "main-chart")],
        [showing("<table></table>", "main-chart"), showing(image("first")), showing(image("next"))],
        [showing("<table></table>")],
    ]
    book = [
        Source.read(write_notebook(tmp_path / f"{n}.ipynb", new_markdown_cell(f"# T{n}"), *cells))
        for n, cells in enumerate(chapters)
    ]
    page = Pages(book).contents([chapter.notebook for chapter in book], "a kernel")
    entries = BeautifulSoup(page, "html.parser").select(".entry")
    assert [entry.a.text for entry in entries] == ["T0", "T1", "T2"]
    charts = [[chart["alt"] for chart in entry.select("img")] for entry in entries]
    assert charts == [['start "<b>'], ['first "<b>'], []]
