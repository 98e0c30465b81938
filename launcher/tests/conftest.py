import os
import re
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import nbformat
import pytest

from launcher import ROOT, SITE

RUN = [sys.executable, str(ROOT / "run")]
PAPER = "https://arxiv.org/abs/1803.04639"
COUNT_FOR_LONG = 'CodeSpec.weights("CRC(40,0x0004820009,1000)")'


@dataclass(frozen=True)
class Setup:
    """A Python environment, its kernel, and the variables of a shell that uses it."""

    kernel: str
    prefix: Path
    variables: dict[str, str]


def pytest_addoption(parser):
    parser.addoption("--conda", type=Path, help="an environment made from environment.yml")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    for item in items:  # The book is rendered once, and so is what a module's tests share.
        group = "site" if "site" in item.fixturenames else item.path.stem
        item.add_marker(pytest.mark.xdist_group(group))
    if not config.option.conda:
        items[:] = [item for item in items if not item.get_closest_marker("conda")]


@pytest.fixture(scope="session")
def conda(request):
    prefix = request.config.option.conda.resolve()
    activated = {
        "CONDA_PREFIX": str(prefix),
        "JAVA_HOME": str(prefix / "lib" / "jvm"),
        "PATH": f"{prefix / 'bin'}{os.pathsep}{os.environ['PATH']}",
    }
    return Setup("IJava", prefix, os.environ | activated)


@pytest.fixture(scope="module", params=["JJava", pytest.param("IJava", marks=pytest.mark.conda)])
def setup(request):
    if request.param == "IJava":
        return request.getfixturevalue("conda")
    return Setup("JJava", Path(sys.prefix), dict(os.environ))


def run(*arguments, cwd=ROOT, env=None):
    command = [*RUN, *arguments]
    return subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, check=False)


def render_with(directory, *chapters, **values):
    """Renders the chapters into the directory with these parameters, which must succeed."""
    options = [word for name, value in values.items() for word in ("-p", name, value)]
    result = run("render", *chapters, *options, "--out", directory)
    assert result.returncode == 0, result.stderr


def readme_commands():
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "README.md").read_text("utf-8"), re.DOTALL)
    return [line.partition(" #")[0].strip() for line in "".join(blocks).splitlines()]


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
