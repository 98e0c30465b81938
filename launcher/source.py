"""A notebook file, with the parameters that it is to run with."""

import copy
import hashlib
import re
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from launcher import NOTEBOOKS, RunError, images, parameters
from launcher.declarations import declared

LOADS_LIBRARY = re.compile(
    r"^%(?:load[ \t]+(prelude\.jsh)|classpath[ \t]+(arqlist-all\.jar))[ \t]*$", re.MULTILINE
)
# People keep copies of this version of prelude.jsh beside their own notebooks.
EARLIER_PRELUDE = "77195cb2c568c6aa06467f23b4465341be4547a8b8fba40dda6f0c164150143a"


@dataclass
class Source:
    path: Path
    notebook: NotebookNode
    values: dict[str, str] = field(default_factory=dict)

    @staticmethod
    def read(path: Path) -> "Source":
        try:
            notebook = nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
            nbformat.validate(notebook)
        except (ValueError, AttributeError, TypeError, nbformat.ValidationError) as error:
            reason = str(error).splitlines()[0][:200]
            raise RunError(f"{path} is not a Jupyter notebook: {reason}") from error
        return Source(path.absolute(), notebook)

    @staticmethod
    def find(name: str) -> "Source":
        """A notebook by its path, or one of ours by its name or number."""
        if Path(name).is_file():
            return Source.read(Path(name))
        for path in book():
            if name in (path.name, path.stem, path.stem.split("-")[0], f"notebooks/{path.name}"):
                return Source.read(path)
        ours = ", ".join(path.stem for path in book())
        raise RunError(f"There is no notebook {name}. Give a path, or one of: {ours}")

    @property
    def page(self) -> str:
        return self.path.stem + ".html"

    @property
    def title(self) -> str:
        return self.opening()[0] or self.path.stem

    def opening(self) -> tuple[str, str]:
        """The first heading, and the paragraph after it."""
        prose = "\n\n".join(c.source for c in self.notebook.cells if c.cell_type == "markdown")
        match = re.search(r"^# +(.+)\s*((?:.+\n?)*)", prose, re.MULTILINE)
        return (match[1], " ".join(match[2].split())) if match else ("", "")

    def settings(self) -> dict[str, str]:
        """Every parameter's value: as the user typed it, or else as the cells last set it."""
        return {
            p.name: self.values.get(p.name, cell.source[p.start : p.end])
            for cell in parameter_cells(self.notebook)
            for p in declared(cell.source)
        }

    def to_show(self) -> NotebookNode:
        notebook = self.with_values(None)
        images.attach(notebook, self.path)
        return notebook

    def to_download(self) -> str:
        return str(nbformat.writes(self.with_values(None)))

    def to_run(self, jar: Path, links: Path | None = None) -> NotebookNode:
        """With absolute paths, and with this jar where the notebook's own would not be found.

        The kernel reads a class path as a list of patterns, which a folder's name might upset.
        Given a folder for links, the notebook reaches its jar through one.
        """

        def classpath(target: Path) -> str:
            if not links:
                return f'%classpath "{target}"'
            link = Path(tempfile.mkdtemp(dir=links), target.name)
            link.symlink_to(target)
            return f'%classpath "{link}"'

        def load(line: re.Match[str]) -> str:
            prelude, own_jar = line.groups()
            beside = self.path.parent / (prelude or own_jar)
            if own_jar:
                return classpath(beside if beside.exists() else jar)
            if beside.exists() and not is_copied_prelude(beside):
                return line[0]
            return classpath(jar) + "\narqlist.notebook.Notebook.start();"

        notebook = self.with_values(Path.cwd())
        for cell in notebook.cells:
            cell.source = LOADS_LIBRARY.sub(load, cell.source)
        return notebook

    def with_values(self, base: Path | None) -> NotebookNode:
        """Without saved outputs, which other values gave."""
        notebook = copy.deepcopy(self.notebook)
        for cell in notebook.cells:
            if cell.cell_type == "code":
                cell.outputs, cell.execution_count = [], None
        cells = parameter_cells(notebook)
        sources = parameters.substitute([cell.source for cell in cells], self.values, base)
        for cell, source in zip(cells, sources, strict=True):
            cell.source = source
        return notebook


def book() -> list[Path]:
    """The numbered notebooks, in order."""
    return sorted(NOTEBOOKS.glob("[0-9]*.ipynb"))


def parameter_cells(notebook: NotebookNode) -> list[NotebookNode]:
    """Those with the defaults, and those in which papermill or the like has overridden them."""
    return [
        cell
        for cell in notebook.cells
        if cell.cell_type == "code"
        and (tags := set(cell.metadata.get("tags", []))) & {"parameters", "injected-parameters"}
        and "skip-execution" not in tags
    ]


def is_copied_prelude(path: Path) -> bool:
    """Whether it is ours, unedited, but in a place from which it would not find the jar."""
    text = path.read_bytes()
    is_ours = text == (NOTEBOOKS / "prelude.jsh").read_bytes()
    was_ours = hashlib.sha256(text).hexdigest() == EARLIER_PRELUDE
    return (is_ours or was_ours) and not path.parent.samefile(NOTEBOOKS)
