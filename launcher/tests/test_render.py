"""./run render, as a user calls it."""

import base64
import fcntl
import html
import re
import shutil
import signal
import subprocess
import zipfile

import pytest
from conftest import RUN, code, run, wait_until, write_notebook
from nbformat.v4 import new_markdown_cell, new_output

from launcher import JAR, NOTEBOOKS, ROOT
from launcher.source import Source

START = "%classpath arqlist-all.jar\narqlist.notebook.Notebook.start();"
READ_MARK = """new String(new Object() {}.getClass().getResourceAsStream("/mark").readAllBytes())"""
EARLIER = """\
// Every notebook begins by loading this file. A missing jar would otherwise go unnoticed.
if (!new java.io.File("../lib/target/arqlist-all.jar").exists()) {
  throw new IllegalStateException(
      "The library is not built. Run ./run or ./run lab in the arqlist checkout, \
then restart the kernel.");
}
%classpath ../lib/target/arqlist-all.jar
arqlist.notebook.Notebook.start();
"""

VALUE = '"); System.exit(1); //\n%load x\n\\u0022 \\ <script>$(id) ${a} `b` $a_b$ Grüße 😀'
IMAGE = b"<svg xmlns='http://www.w3.org/2000/svg'/>"


@pytest.fixture(scope="module")
def rendered(tmp_path_factory):
    """One notebook that leans on many rules: its page, and the command's standard error."""
    home = tmp_path_factory.mktemp("rules")
    (home / "my logo.svg").write_bytes(IMAGE)
    prose = new_markdown_cell(
        "![a](../my%20logo.svg) <img src='../my logo.svg'> ![c](attachment:c%20d.svg) "
        "![gone](gone.png) `![quoted](attachment:none.png)`",
        attachments={"c d.svg": {"image/svg+xml": base64.b64encode(IMAGE).decode()}},
    )
    skipped = code("System.exit(1);", "skip-execution")
    skipped.outputs = [
        new_output("stream", text="a saved result"),
        new_output("error", ename="Old", evalue="a saved error", traceback=[]),
    ]
    write_notebook(
        home / "notebooks" / "a.ipynb",
        code("double p = 0.5; q = 0.6;", "injected-parameters"),
        START,
        prose,
        code('throw new IllegalStateException("as <expected>");', "raises-exception"),
        skipped,
        'System.err.println("Mind the gap");',
        'say("p is {} and q is {}. {} {}", p, q, text.codePoints().toArray(), text)',
        parameters='String text = ""; double p = 0.1, q = 0.2',
    )
    values = ["-p", "text", VALUE, "-p", "p", "0.3"]
    result = run("render", "notebooks/a.ipynb", *values, "--out", "out", cwd=home)
    assert result.returncode == 0, result.stderr
    return (home / "out" / "a.html").read_text("utf-8").partition("<main>")[2], result.stderr


def test_values_stay_data(rendered):
    page, _ = rendered
    assert str([ord(character) for character in VALUE]) in page
    assert f"] {VALUE}" in html.unescape(page)
    assert "<script>" not in page


def test_a_given_value_outranks_an_injected_one_and_the_footer_agrees(rendered):
    page, _ = rendered
    assert "p is 0.3 and q is 0.6." in page
    assert re.findall("<code>([pq] = .*?)<", page) == ["p = 0.3", "q = 0.6"]


def test_an_expected_exception_and_a_warning_are_shown(rendered):
    page, errors = rendered
    assert re.search('<pre class="error">[^<]*as &lt;expected&gt;', page)
    assert '<pre class="stderr">Mind the gap' in page
    assert re.search(r"a\.ipynb, cell 7.*\n  Mind the gap\n", errors)


def test_saved_outputs_are_not_shown(rendered):
    page, _ = rendered
    assert "a saved" not in page


def test_images_are_embedded_or_reported(rendered):
    page, errors = rendered
    assert page.count(f"data:image/svg+xml;base64,{base64.b64encode(IMAGE).decode()}") == 3
    assert "gone.png is not an image file" in errors


def test_a_missing_attachment_is_named(tmp_path):
    write_notebook(tmp_path / "a.ipynb", "1", new_markdown_cell("![a](attachment:a.png)"))
    result = run("render", "a.ipynb", "--out", ".", cwd=tmp_path)
    assert result.returncode == 1
    assert (
        result.stderr == "./run: a.ipynb, cell 2 shows the attachment a.png, which the cell lacks\n"
    )


def test_the_users_jvm_options_outrank_ours(tmp_path, monkeypatch):
    monkeypatch.setenv("JJAVA_JVM_OPTS", "-XX:+UseSerialGC -Dword=marker")
    write_notebook(tmp_path / "a.ipynb", 'System.err.print(System.getProperty("word"))')
    result = run("render", "a.ipynb", "--out", ".", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert "marker" in result.stderr


def test_a_jar_beside_a_notebook_is_used_whatever_the_folder_is_called(tmp_path):
    notebook = write_notebook(tmp_path / "a *?: b" / "a.ipynb", START.splitlines()[0], READ_MARK)
    with zipfile.ZipFile(notebook.with_name("arqlist-all.jar"), "w") as jar:
        jar.writestr("mark", "1234567")
    result = run("render", str(notebook), "--out", str(tmp_path))
    assert result.returncode == 0, result.stderr
    assert "<pre>1234567" in (tmp_path / "a.html").read_text("utf-8")


@pytest.mark.parametrize("version", ["current", "earlier"])
def test_a_copied_prelude_gives_way_to_our_jar_unless_it_was_edited(tmp_path, version):
    prelude = (NOTEBOOKS / "prelude.jsh").read_text("utf-8") if version == "current" else EARLIER
    notebook = Source.read(write_notebook(tmp_path / "a.ipynb", "%load prelude.jsh"))
    (tmp_path / "prelude.jsh").write_text(prelude)
    assert notebook.to_run(JAR).cells[0].source.startswith(f'%classpath "{JAR}"')
    (tmp_path / "prelude.jsh").write_text(prelude + "int mine = 1;")
    assert notebook.to_run(JAR).cells[0].source == "%load prelude.jsh"


def test_a_copied_notebook_reads_files_from_where_the_user_stands(tmp_path):
    (tmp_path / "elsewhere").mkdir()
    copy = tmp_path / "elsewhere" / "my start.ipynb"
    shutil.copy(NOTEBOOKS / "02-proposition-1.ipynb", copy)
    (tmp_path / "prüf matrix.txt").write_text("1010101\n0110011\n0001111\n")
    values = ["-p", "smallCode", "H:prüf matrix.txt"]
    result = run("render", "elsewhere/my start.ipynb", *values, "--out", ".", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert "H:prüf matrix.txt, 15 cause an undetected" in (tmp_path / "my start.html").read_text(
        "utf-8"
    )
    assert copy.read_bytes() == (NOTEBOOKS / "02-proposition-1.ipynb").read_bytes()


@pytest.mark.parametrize(
    ("arguments", "causes"),
    [
        (["-p", "q", "1"], ["no parameter q", "smallCode, code, p, extraRadius"]),
        (["-p", "p", "high"], ["double", "'high'"]),
        (["-p", "smallCode", "RM(7,3)"], ["02-proposition-1.ipynb, cell 5", "no RM(7,3)"]),
        (["-p", "smallCode", "H:gone.txt"], ["no file", "gone.txt", f"looked for from {ROOT}"]),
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
