"""The two ways from notebooks to pages: the whole book, and pages that stand alone."""

import shutil
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

import nbformat
from nbformat import NotebookNode

from launcher import JAR, JAVADOC, MATHJAX, NOTEBOOKS, RunError, build, pages, source, startup
from launcher.kernels import Kernels
from launcher.source import Source

# What a first kernel runs, so that the classes which notebooks need are archived as it exits.
REHEARSAL = """double square(double x) { return x * x; }
Table table = rows("p", linear(0, 0.5, 3)).map(p -> Arq.of(CodeSpec.code("RM(2,4)"), square(p)))
    .column("$P_b$", Arq::benefit).table("{}", List.of("a").stream().collect(Collectors.toSet()));
for (int i : range(1, 1)) display(slider("i", range(i, 2), j -> together(table, plot(table, "y"))));
"""


def book(out: Path) -> None:
    sources = [Source.read(path) for path in source.book()]
    kernels = prepare("java")
    build.javadoc()
    out.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(MATHJAX, out / "mathjax.js")
    shutil.rmtree(out / "api", ignore_errors=True)
    shutil.copytree(JAVADOC, out / "api")
    executed = render(sources, sources, out, kernels)
    pages.write(out / "index.html", pages.Pages(sources).contents(executed, kernels.versions))
    print(f"Open {out / 'index.html'}")


def standalone(names: list[str], values: dict[str, str], out: Path, kernel: str) -> None:
    """Each value goes to the notebooks that have its parameter, and at least one must."""
    sources = [Source.find(name) for name in dict.fromkeys(names)]
    known = list(dict.fromkeys(name for s in sources for name in s.settings()))
    for name in values.keys() - known:
        listing = ", ".join(known) or "none, as no cell is tagged 'parameters'"
        raise RunError(f"There is no parameter {name}. The known ones are: {listing}")
    for s in sources:
        s.values = values
        s.to_show()  # A wrong type or a missing attachment is refused before any work.
        if sum(other.page == s.page for other in sources) > 1:
            raise RunError(f"Two notebooks would both be written to {s.page}; render them apart")
    kernels = prepare(kernel)
    out.mkdir(parents=True, exist_ok=True)
    render(sources, [], out, kernels)


def prepare(name: str) -> Kernels:
    kernels = Kernels(name)  # A wrong name is refused before any work.
    build.jar()
    if kernels.is_ours:
        kernels.archive = startup.prepare(rehearse)
    return kernels


def rehearse(command: list[str]) -> bool:
    """Whether a kernel got as far as the last cell, which ends it."""
    texts = ["%load prelude.jsh", REHEARSAL, "System.exit(0);"]
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(text) for text in texts])
    first = Kernels("java")
    try:
        first.map(lambda n: first.execute_with(command, n, NOTEBOOKS / "rehearsal"), [notebook])
    except RunError as error:
        return texts[-1] in str(error)
    return False


def render(
    sources: list[Source], chapters: list[Source], out: Path, kernels: Kernels
) -> list[NotebookNode]:
    """Writes a page for each source, and returns them as they were executed."""
    finished = count(1)

    def one(at: int) -> str:
        """Returns the failure, if there is one."""
        notebook = sources[at]
        started = time.monotonic()
        failure = ""
        try:
            kernels.execute(executed[at], notebook.path)
            page = writer.result().notebook(notebook, executed[at], kernels.versions)
            pages.write(out / notebook.page, page)
        except RunError as error:
            failure = str(error) + where_files_are_sought(notebook, str(error))
        if not kernels.stopping.is_set():
            result = f"{notebook.path.name} FAILED" if failure else out / notebook.page
            seconds = time.monotonic() - started
            print(f"[{next(finished)}/{len(sources)}] {result} ({seconds:.0f} s)", flush=True)
        return failure

    print(f"Executing {len(sources)} notebook{'s' * (len(sources) > 1)}", flush=True)
    with tempfile.TemporaryDirectory() as links, ThreadPoolExecutor(1) as aside:
        executed = [notebook.to_run(JAR, Path(links)) for notebook in sources]
        writer = aside.submit(pages.Pages, chapters)  # It is made while the kernels start.
        # The last notebooks are the slowest, so they start first.
        failures = kernels.map(one, range(len(sources))[::-1])
    if any(failures):
        raise RunError("\n".join(dict.fromkeys(filter(None, reversed(failures)))))
    return executed


def where_files_are_sought(notebook: Source, failure: str) -> str:
    """The kernel names only its own folder, which is the second place to be tried."""
    folder = notebook.path.parent
    if notebook.values and f"no file {folder}" in failure and folder != Path.cwd():
        return f"\n  A file given with -p is first looked for from {Path.cwd()}"
    return ""
