"""The environment of environment.yml: the launcher in it, and the stock tools without it."""

import re
import shlex
import shutil
import subprocess

import pytest
from conftest import readme_commands, run, write_notebook

from launcher import ROOT, source

pytestmark = pytest.mark.conda


@pytest.fixture(scope="module")
def checkout(site, tmp_path_factory):
    """A copy that is built already, and has no .venv."""
    copy = tmp_path_factory.mktemp("conda") / "my * copy"
    ignored = shutil.ignore_patterns(".venv", ".cache", ".git", "site", ".*_cache")
    return shutil.copytree(ROOT, copy, ignore=ignored)


def call(command, checkout, conda):
    result = subprocess.run(
        command, cwd=checkout, env=conda.variables, capture_output=True, text=True, check=False
    )
    assert result.returncode == 0, result.stdout + result.stderr


def words(page):
    """A page's text, without its footer, and without its images, which depend on the fonts."""
    main = re.search("<main>.*</main>", page, re.DOTALL)[0]
    return re.sub(r"(?s)<(script|style)\b.*?</\1>|<[^>]*>", " ", main).split()


def test_the_book_says_the_same_on_ijava_and_needs_no_venv(conda, checkout, site):
    call(["./run"], checkout, conda)
    assert not (checkout / ".venv").exists()
    for name in ["index", *(path.stem for path in source.book())]:
        page = (checkout / "site" / f"{name}.html").read_text("utf-8")
        assert re.search(r"<p>arqlist [\d.]+, IJava 1\.4\.0, Java 17", page), name
        assert words(page) == words((site / f"{name}.html").read_text("utf-8")), name


def test_the_readmes_nbconvert_command_needs_no_launcher(conda, checkout):
    (command,) = [line for line in readme_commands() if line.startswith("jupyter nbconvert")]
    call(shlex.split(command), checkout, conda)
    page = (checkout / "notebooks" / "04-figure-1-hamming.html").read_text("utf-8")
    assert 'alt="Hamming codes at p = 0.1' in page
    assert 'data-mime-type="application/vnd.jupyter.stderr"' not in page


def test_jvm_options_reach_ijava_by_either_variable(conda, tmp_path):
    options = {"JDK_JAVA_OPTIONS": "-XX:+UseSerialGC -Da=first", "JJAVA_JVM_OPTS": "-Db=second"}
    show = 'System.err.print(System.getProperty("a") + System.getProperty("b"))'
    write_notebook(tmp_path / "a.ipynb", show)
    result = run("render", "a.ipynb", "--out", ".", cwd=tmp_path, env=conda.variables | options)
    assert result.stderr.splitlines()[1:] == ["  firstsecond"]
