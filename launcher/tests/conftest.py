import subprocess
import sys
import time

import nbformat
import pytest

from launcher import ROOT, SITE

RUN = [sys.executable, str(ROOT / "run")]


def run(*arguments, cwd=ROOT):
    return subprocess.run([*RUN, *arguments], cwd=cwd, capture_output=True, text=True, check=False)


def code(source, *tags):
    return nbformat.v4.new_code_cell(source, metadata={"tags": list(tags)})


def write_notebook(path, *sources, parameters=""):
    """A notebook of these cells or texts of code, after the parameters if there are any."""
    cells = [code(source) if isinstance(source, str) else source for source in sources]
    if parameters:
        cells.insert(0, code(parameters, "parameters"))
    path.parent.mkdir(exist_ok=True)
    nbformat.write(nbformat.v4.new_notebook(cells=cells), path)
    return path


def wait_until(condition):
    """The first true value of the condition."""
    deadline = time.monotonic() + 120
    while not (value := condition()):
        assert time.monotonic() < deadline, "Gave up waiting"
        time.sleep(0.2)
    return value


@pytest.fixture(scope="session")
def site():
    result = run()
    assert result.returncode == 0, result.stderr
    return SITE
