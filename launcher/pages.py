"""Turns executed notebooks into HTML that needs no network."""

import base64
import gzip
import re
import tempfile
from pathlib import Path
from threading import Lock
from urllib.parse import quote

import nbformat
from nbformat import NotebookNode
from pygments.formatters import HtmlFormatter
from traitlets.config import Config

from launcher import MATHJAX, NOTEBOOKS, build, charts, images
from launcher.source import Source

# A Markdown link to a notebook beside this one.
NOTEBOOK_LINK = re.compile(r"\[([^\]]*)\]\(([^():]+)\.ipynb(#[^)]*)?\)")
CONTENTS = NOTEBOOKS / "template" / "contents.md"
REFERENCES = NOTEBOOKS / "template" / "references.md"
# The heading above each chapter that begins a part of the book.
PARTS = {
    "01": "What lists could gain",
    "06": "Choosing from the lists",
    "09": "Beyond the paper",
    "16": "Conclusion",
}
SHOWN_TYPES = [
    "text/html",
    "text/markdown",
    "image/svg+xml",
    "text/latex",
    "image/png",
    "image/jpeg",
    "text/plain",
]


class Pages:
    """Pages that link to each other if there is a book, and otherwise stand alone."""

    def __init__(self, book: list[Source]) -> None:
        # Imported here, as it takes long, and a caller can start its kernels meanwhile.
        from nbconvert import TemplateExporter

        self.book = book
        self.common = {
            "book": book,
            "parts": PARTS,
            "version": build.version(),
            "mathjax": "" if book else encode(gzip.compress(MATHJAX.read_bytes(), 4, mtime=0)),
            "highlighting": HtmlFormatter().get_style_defs(".highlight"),
        }
        self.lock = Lock()
        self.exporter = TemplateExporter(
            template_name="template",
            extra_template_basedirs=[str(NOTEBOOKS)],
            template_file="index.html.j2",
            raw_mimetypes=["text/html", ""],
            config=Config(NbConvertBase=Config(display_data_priority=SHOWN_TYPES)),
        )
        self.exporter.template  # noqa: B018 - Reading it compiles it.

    def notebook(self, source: Source, executed: NotebookNode, kernel: str) -> str:
        shown = source.to_show()
        shown.metadata = executed.metadata
        for cell, result in zip(shown.cells, executed.cells, strict=True):
            if cell.cell_type == "code":
                cell.outputs = [output for output in result.outputs if not is_blank(output)]
        at = self.book.index(source) if self.book else 0
        return self.export(
            shown,
            source.path,
            chapter=source,
            download=encode(source.to_download().encode(errors="replace")),
            title=source.title,
            previous=self.book[at - 1] if at > 0 else None,
            next=self.book[at + 1] if at + 1 < len(self.book) else None,
            kernel=kernel,
            parameters=source.settings(),
        )

    def contents(self, executed: list[NotebookNode], kernel: str) -> str:
        """Each chapter's title and opening, beside its main chart, and then the references."""
        cells = [nbformat.v4.new_markdown_cell(CONTENTS.read_text(encoding="utf-8"))]
        for chapter, result in zip(self.book, executed, strict=True):
            if part := PARTS.get(chapter.page[:2]):
                cells.append(nbformat.v4.new_markdown_cell(f"## {part}"))
            link = quote(chapter.page)
            entry = f"**[{chapter.title}]({link})**\n\n{chapter.opening()[1]}"
            metadata = {"entry": {"link": link, "chart": charts.main(result)}}
            cells.append(nbformat.v4.new_markdown_cell(entry, metadata=metadata))
        cells.append(nbformat.v4.new_markdown_cell(REFERENCES.read_text(encoding="utf-8")))
        notebook = nbformat.v4.new_notebook(cells=cells)
        return self.export(notebook, CONTENTS, title="arqlist", next=self.book[0], kernel=kernel)

    def export(self, notebook: NotebookNode, path: Path, **page: object) -> str:
        for cell in notebook.cells:
            if cell.cell_type == "markdown":
                cell.source = NOTEBOOK_LINK.sub(
                    r"[\1](\2.html\3)" if self.book else r"\1", cell.source
                )
        with self.lock:
            text = self.exporter.from_notebook_node(notebook, {"page": page | self.common})[0]
        return images.embed(text, path)


def encode(data: bytes) -> str:
    return base64.b64encode(data).decode()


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
