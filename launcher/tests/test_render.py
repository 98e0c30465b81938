"""./run render, as a user calls it."""

import fcntl
import html
import shutil
import signal
import subprocess

import pytest
from conftest import RUN, run, wait_until, write_notebook

from launcher import NOTEBOOKS

START = "%classpath arqlist-all.jar\narqlist.notebook.Notebook.start();"


def test_values_stay_data(tmp_path):
    value = '"); System.exit(1); //\n%load x\n\\u0022 \\ <script>$(id) ${a} `b` Grüße 😀'
    units = 'say("{}", text.codePoints().toArray())'
    write_notebook(
        tmp_path / "a.ipynb", START, units, 'say("{}", text)', parameters='String text = "";'
    )
    result = run("render", "a.ipynb", "-p", "text", value, "--out", "out", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    page = (tmp_path / "out" / "a.html").read_text("utf-8").rpartition("<main>")[2]
    assert str([ord(character) for character in value]) in page
    assert value in html.unescape(page)
    assert "<script>" not in page


def test_a_copied_notebook_reads_files_from_where_the_user_stands(tmp_path):
    (tmp_path / "elsewhere").mkdir()
    copy = tmp_path / "elsewhere" / "my start.ipynb"
    shutil.copy(NOTEBOOKS / "02-proposition-1.ipynb", copy)
    (tmp_path / "prüf matrix.txt").write_text("1010101\n0110011\n0001111\n")
    values = ["-p", "smallCode", "H:prüf matrix.txt"]
    result = run("render", "elsewhere/my start.ipynb", *values, "--out", ".", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert "H:prüf matrix.txt, 15 go undetected" in (tmp_path / "my start.html").read_text("utf-8")
    assert copy.read_bytes() == (NOTEBOOKS / "02-proposition-1.ipynb").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "causes"),
    [
        (["-p", "q", "1"], ["no parameter q", "smallCode, code, p, extraRadius"]),
        (["-p", "p", "high"], ["double", "'high'"]),
        (["-p", "smallCode", "RM(7,3)"], ["02-proposition-1.ipynb, cell 5", "no RM(7,3)"]),
        (["--kernel", "cobol"], ["no kernel cobol", "java"]),
    ],
)
def test_a_failure_is_brief_and_keeps_the_old_page(tmp_path, arguments, causes):
    page = tmp_path / "02-proposition-1.html"
    page.write_text("the old page")
    result = run("render", "02", *arguments, "--out", str(tmp_path))
    assert result.returncode == 1
    assert all(cause in result.stderr for cause in causes), result.stderr
    assert len(result.stderr.splitlines()) < 10
    assert [file.read_text() for file in tmp_path.iterdir()] == ["the old page"]


def test_a_missing_jar_says_how_to_build_it(tmp_path):
    prelude = (NOTEBOOKS / "prelude.jsh").read_text("utf-8")
    notebook = write_notebook(tmp_path / "notebooks" / "a.ipynb", "%load unbuilt.jsh")
    notebook.with_name("unbuilt.jsh").write_text(prelude)
    assert "Run ./run" in run("render", str(notebook), "--out", str(tmp_path)).stderr


def test_a_missing_prerequisite_has_a_remedy(tmp_path):
    result = subprocess.run(RUN, env={"PATH": str(tmp_path)}, capture_output=True, check=False)
    assert result.returncode == 1
    assert b"Install a JDK" in result.stderr


def test_ctrl_c_leaves_no_kernel(tmp_path):
    hold = 'var held = new java.io.FileOutputStream("lock").getChannel().lock();'
    write_notebook(tmp_path / "busy.ipynb", hold, "while (true) {}")
    with subprocess.Popen([*RUN, "render", "busy.ipynb", "--out", "."], cwd=tmp_path) as process:
        wait_until(lambda: is_locked(tmp_path / "lock"))
        process.send_signal(signal.SIGINT)
        assert process.wait(60) == 130
    wait_until(lambda: not is_locked(tmp_path / "lock"))
    assert not (tmp_path / "busy.html").exists()


def is_locked(path):
    with path.open("a") as file:
        try:
            fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except (BlockingIOError, PermissionError):
            return True
    return False
