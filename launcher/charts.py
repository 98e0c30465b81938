"""Finds the charts in an executed notebook."""

from collections.abc import Iterator
from typing import TypedDict

from nbformat import NotebookNode

MAIN = "main-chart"


class Chart(TypedDict):
    description: str
    address: str  # A data URI.


def main(notebook: NotebookNode) -> Chart | None:
    """The first chart of the cell that is tagged for it, or else the first of all."""
    tagged = [cell for cell in notebook.cells if MAIN in cell.metadata.get("tags", [])]
    return next(shown([*tagged, *notebook.cells]), None)


def shown(cells: list[NotebookNode]) -> Iterator[Chart]:
    """The charts that the cells show before any slider is moved."""
    # Imported here, as it takes long, and nothing needs it until the kernels have ended.
    from bs4 import BeautifulSoup

    for cell in cells:
        for output in cell.get("outputs", []):
            html = BeautifulSoup(output.get("data", {}).get("text/html", ""), "html.parser")
            for image in html.select('img[src^="data:"]:not([style*="display:none"] img)'):
                yield Chart(description=str(image.get("alt", "")), address=str(image["src"]))
