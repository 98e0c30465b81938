"""The two ways from notebooks to pages: the whole book, and pages that stand alone."""

import shutil
import tempfile
import time
from itertools import count
from pathlib import Path

from launcher import JAR, JAVADOC, MATHJAX, RunError, build, pages, source
from launcher.kernels import Kernels
from launcher.source import Source


def book(out: Path) -> None:
    sources = [Source.read(path) for path in source.book()]
    build.jar()
    build.javadoc()
    out.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(MATHJAX, out / "mathjax.js")
    shutil.rmtree(out / "api", ignore_errors=True)
    shutil.copytree(JAVADOC, out / "api")
    writer = pages.Pages(sources)
    kernels = Kernels("java")
    render(sources, writer, out, kernels)
    pages.write(out / "index.html", writer.contents(kernels.versions))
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
        s.to_show()  # A value of the wrong type is refused before any work.
        if sum(other.page == s.page for other in sources) > 1:
            raise RunError(f"Two notebooks would both be written to {s.page}; render them apart")
    kernels = Kernels(kernel)
    out.mkdir(parents=True, exist_ok=True)
    build.jar()
    render(sources, pages.Pages([]), out, kernels)


def render(sources: list[Source], writer: pages.Pages, out: Path, kernels: Kernels) -> None:
    finished = count(1)

    def one(notebook: Source) -> str:
        """Returns the failure, if there is one."""
        started = time.monotonic()
        executed = notebook.to_run(jar)
        failure = ""
        try:
            kernels.execute(executed, notebook.path)
            pages.write(out / notebook.page, writer.notebook(notebook, executed, kernels.versions))
        except RunError as error:
            failure = str(error)
        if not kernels.stopping.is_set():
            result = f"{notebook.path.name} FAILED" if failure else out / notebook.page
            seconds = time.monotonic() - started
            print(f"[{next(finished)}/{len(sources)}] {result} ({seconds:.0f} s)", flush=True)
        return failure

    print(f"Executing {len(sources)} notebook{'s' * (len(sources) > 1)}", flush=True)
    with tempfile.TemporaryDirectory() as directory:
        # The kernel reads a class path as a pattern, which a checkout's own path might upset.
        jar = Path(directory, JAR.name)
        jar.symlink_to(JAR)
        # The last notebooks are the slowest, so they start first.
        failures = kernels.map(one, sources[::-1])
    if any(failures):
        raise RunError("\n".join(dict.fromkeys(filter(None, reversed(failures)))))
