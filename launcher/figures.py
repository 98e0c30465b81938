"""The README's images, taken from the notebooks that draw them."""

import base64
import re
from pathlib import Path

from launcher import JAR, RunError, render
from launcher.source import Source

# Each file, its notebook, and how its chart's title begins.
FIGURES = [
    ("figure-1.png", "04", "Hamming codes at p = 0.1"),
    ("figure-2.png", "05", "(a) RM(2,4)"),
    ("figure-3.png", "07", "(a) RM(3,5)"),
]


def write(out: Path) -> None:
    kernels = render.prepare("java")

    def draw(figure: tuple[str, str, str]) -> None:
        name, chapter, title = figure
        source = Source.find(chapter)
        notebook = source.to_run(JAR)
        kernels.execute(notebook, source.path)
        outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
        shown = "".join(output.get("data", {}).get("text/html", "") for output in outputs)
        (out / name).write_bytes(chart(shown, title))
        print(out / name, flush=True)

    kernels.map(draw, FIGURES)


def chart(html: str, title: str) -> bytes:
    """The first chart whose title begins so."""
    found = re.search(rf'alt="{re.escape(title)}[^"]*" src="data:image/png;base64,([^"]*)', html)
    if not found:
        raise RunError(f"No chart's title begins with {title!r}; see launcher/figures.py")
    return base64.b64decode(found[1])
