"""Turns executed notebooks into HTML that needs no network."""

import re
import tempfile
from pathlib import Path
from threading import Lock
from urllib.parse import quote

import nbformat
from nbconvert import HTMLExporter
from nbformat import NotebookNode
from pygments.formatters import HtmlFormatter

from launcher import MATHJAX, NOTEBOOKS, build
from launcher.source import Source

# A Markdown link to a notebook beside this one.
NOTEBOOK_LINK = re.compile(r"\[([^\]]*)\]\(([^():]+)\.ipynb(#[^)]*)?\)")


class Pages:
    """Pages that link to each other if there is a book, and otherwise stand alone."""

    def __init__(self, book: list[Source]) -> None:
        self.book = book
        self.common = {
            "in_book": bool(book),
            "version": build.version(),
            "mathjax": "" if book else MATHJAX.read_text(encoding="utf-8"),
            "highlighting": HtmlFormatter().get_style_defs(".highlight"),
        }
        self.lock = Lock()
        self.exporter = HTMLExporter(
            template_name="template", extra_template_basedirs=[str(NOTEBOOKS)], embed_images=True
        )

    def notebook(self, source: Source, executed: NotebookNode, kernel: str) -> str:
        shown = source.to_show()
        shown.metadata = executed.metadata
        for cell, result in zip(shown.cells, executed.cells, strict=True):
            if cell.cell_type == "code":
                cell.outputs = [output for output in result.outputs if not is_blank(output)]
        at = self.book.index(source) if self.book else 0
        return self.export(
            shown,
            source.path.parent,
            title=source.title,
            previous=self.book[at - 1] if at > 0 else None,
            next=self.book[at + 1] if at + 1 < len(self.book) else None,
            kernel=kernel,
            parameters=source.settings(),
        )

    def contents(self, kernel: str) -> str:
        chapters = [f"- **[{s.title}]({quote(s.page)})**  \n  {s.opening()[1]}" for s in self.book]
        text = (NOTEBOOKS / "template" / "contents.md").read_text(encoding="utf-8")
        cell = nbformat.v4.new_markdown_cell(text + "\n" + "\n".join(chapters))
        notebook = nbformat.v4.new_notebook(cells=[cell])
        return self.export(notebook, NOTEBOOKS, title="arqlist", next=self.book[0], kernel=kernel)

    def export(self, notebook: NotebookNode, directory: Path, **page: object) -> str:
        for cell in notebook.cells:
            if cell.cell_type == "markdown":
                cell.source = NOTEBOOK_LINK.sub(
                    r"[\1](\2.html\3)" if self.book else r"\1", cell.source
                )
        resources = {"page": page | self.common, "metadata": {"path": str(directory)}}
        with self.lock:
            return str(self.exporter.from_notebook_node(notebook, resources)[0])


def is_blank(output: NotebookNode) -> bool:
    """A progress bar leaves an empty display behind."""
    return "data" in output and not any(output.data.values())


def write(path: Path, text: str) -> None:
    """Replaces a page in one step, so that a failure leaves the old one whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=path.parent) as directory:
        draft = Path(directory, "page")
        draft.write_text(text, encoding="utf-8", errors="replace")
        draft.replace(path)
