"""The site and JupyterLab, in headless Chromium."""

import contextlib
import re
import shutil
import socket
import subprocess
from pathlib import Path
from urllib.parse import unquote, urlparse

import nbformat
import pytest
from conftest import COUNT_FOR_LONG, PAPER, RUN, run, wait_until
from playwright.sync_api import expect, sync_playwright

from launcher import ROOT, build, figures, pages, source
from launcher.source import Source

pytestmark = pytest.mark.browser
FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
# The images that the paper's chapters show at first, and their sliders.
CHARTS = {"00": 1, "01": 1, "02": 1, "03": 1, "04": 3, "05": 7, "06": 1, "07": 4, "08": 1}
SLIDERS = {"02", "04", "05", "06", "07", "12", "13"}
NO_NEWS = [
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
]
FIGURE_1 = "04-figure-1-hamming"
# The prose, formulas and tables of sentences that a reader would have to scroll sideways.
CUT_OFF = """[...document.querySelectorAll(".prose, mjx-container[display], div:has(> .sentences)")]
    .filter(part => part.scrollWidth > part.clientWidth + 1).map(part => part.textContent)"""


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "Chromium is not on the PATH (Debian: apt install chromium)"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=FLAGS)


def visit(browser, file, width=375):
    """Opens a page, by default at a phone's width. Returns it, and all that it asked for."""
    page = browser.new_page(viewport={"width": width, "height": 700}, offline=True)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: requests.append(str(error)))
    page.goto(file.as_uri())
    page.evaluate("MathJax.startup.promise")
    return page, {url for url in requests if not url.startswith("data:")}


def frame(page):
    """The chart that the slider shows."""
    return page.locator("[data-slider] + div img:visible")


def expect_p(page, p):
    expect(page.locator("[data-slider] output")).to_have_text(p, use_inner_text=True)
    expect(frame(page)).to_have_attribute("alt", re.compile(rf"^Hamming codes at p = {p}\. "))


def download(page, text):
    with page.expect_download() as started:
        page.get_by_text(text).first.click()
    return started.value.path().read_text("utf-8")


@pytest.mark.parametrize("name", ["index", *(path.stem for path in source.book())])
def test_a_page_of_the_site_is_whole(browser, site, name):
    file = site / f"{name}.html"
    page, requests = visit(browser, file)
    assert requests == {file.as_uri(), (site / "mathjax.js").as_uri()}
    assert file.stat().st_size < 2e6  # MathJax adds under 1 MB to a page that stands alone.

    assert page.evaluate("[...document.images].every(i => i.naturalWidth && i.alt.length > 20)")
    shown = page.locator("img:visible").count()
    assert shown == CHARTS[name[:2]] if name[:2] in CHARTS else shown
    assert page.locator("[data-slider] input:enabled").count() or name[:2] not in SLIDERS
    cells = [] if name == "index" else Source.find(name).notebook.cells
    prose = "".join(cell.source for cell in cells if cell.cell_type == "markdown")
    assert page.locator("mjx-container > svg").count() == len(re.findall(r"\$+[^$]+\$+", prose))
    assert page.locator("[data-mml-node=merror]").count() == 0
    untypeset = r"\$|\b[AP]_\w|\w\^\S|\de-\d"
    shown_text = "".join(page.locator(".output").all_inner_texts())
    if name[:2] == "13":  # It quotes damaged payloads, which may hold any character.
        shown_text = re.sub("“.*?”", "", shown_text)
    assert not re.findall(untypeset, shown_text)
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    assert page.evaluate(CUT_OFF) == []

    links = set(page.evaluate("[...document.links].map(a => a.href)"))
    assert PAPER in links or name[:2] not in CHARTS
    for link in map(urlparse, links - {PAPER}):
        assert link.scheme == "data" or Path(unquote(link.path)).is_file(), link
    assert page.locator("nav [rel=next]").count() > 0 or name == source.book()[-1].stem
    page.close()


def test_the_book_has_chapters_headings_and_a_switch_that_lasts(browser, site):
    page, _ = visit(browser, site / f"{FIGURE_1}.html", 1300)
    expect(page.locator("#chapters [aria-current]")).to_have_text("4. Figure 1: Hamming codes")
    expect(page.locator("#chapters p")).to_have_text(list(pages.PARTS.values()))
    page.locator("h2 a").nth(1).click()
    assert page.url.endswith("#The-figure")
    expect(page.locator(".code").first).to_be_visible()
    page.get_by_role("switch", name="Hide the code").check()
    page.locator("#chapters").get_by_text("Proposition 2").click()
    expect(page.locator(".code:visible")).to_have_count(0)
    expect(page.locator(".output").first).to_be_visible()
    page.close()


def test_the_contents_show_each_chapters_chart_beside_its_title(browser, site):
    page, _ = visit(browser, site / "index.html", 1300)
    for path, entry in zip(source.book(), page.locator(".entry").all(), strict=True):
        chapter = Source.read(path)
        title, chart = entry.get_by_role("link", name=chapter.title).first, entry.locator("img")
        assert chart.get_attribute("src") in (site / chapter.page).read_text("utf-8")
        assert chart.bounding_box()["x"] > title.bounding_box()["x"] + title.bounding_box()["width"]
    page.close()


def test_the_scoreboard_is_a_table_on_a_desktop_and_labelled_lines_on_a_phone(browser, site):
    for width, has_headings in [(1300, True), (375, False)]:
        page, _ = visit(browser, site / "00-start.html", width)
        scoreboard = page.locator("table").last
        expect(scoreboard.get_by_text("verdict")).to_be_visible(visible=has_headings)
        verdict = scoreboard.locator("td").last
        label = verdict.evaluate("cell => getComputedStyle(cell, '::before').content")
        assert ("verdict" in label) != has_headings
        page.close()


def test_the_readme_shows_the_books_figures(site):
    for name, chapter, title in figures.FIGURES:
        drawn = figures.chart((site / Source.find(chapter).page).read_text("utf-8"), title)
        # Pixels depend on the fonts, but the width and height do not.
        assert drawn[:24] == (ROOT / "docs" / name).read_bytes()[:24]


@pytest.fixture(scope="module")
def mailed(tmp_path_factory):
    out = tmp_path_factory.mktemp("mailed")
    assert run("render", "04", "-p", "largestM", "6", "--out", str(out)).returncode == 0
    (file,) = out.iterdir()
    return file


def test_a_rendered_page_stands_alone(browser, mailed):
    page, requests = visit(browser, mailed)
    assert requests == {mailed.as_uri()}
    assert mailed.stat().st_size < 3e6
    assert page.locator("mjx-container > svg").count() > 5
    assert page.locator("a[href$='.html'], a[href$='.ipynb']").count() == 0
    assert download(page, "Data as CSV").startswith("m,plain ARQ,ideal selection")
    assert (
        "int largestM = 6;"
        in nbformat.reads(download(page, "Download the notebook"), 4).cells[2].source
    )
    page.close()


def test_a_slider_follows_the_keys_and_prints_its_default(browser, mailed):
    page, _ = visit(browser, mailed)
    expect_p(page, "0.05")
    page.get_by_role("slider", name="p").press("ArrowRight")
    expect_p(page, "0.1")
    expect(page.get_by_role("slider")).to_have_attribute("aria-valuetext", "0.1")

    # Hamming(31,26) at p = 0.1 has the paper's benefit of about 40%.
    frame(page).scroll_into_view_if_needed()
    page.wait_for_timeout(100)  # Scrolling clears a reading.
    box = frame(page).bounding_box()
    page.mouse.move(box["x"] + 0.75 * box["width"], box["y"] + 0.45 * box["height"])
    expect(page.locator(".arqlist-reading")).to_contain_text(
        re.compile(r"m: 5.*benefit proportion: 0\.39")
    )
    expect(page.locator(".arqlist-reading p")).to_be_in_viewport(ratio=0.99)

    page.emulate_media(media="print")
    expect_p(page, "0.05")
    page.close()


def test_a_slider_without_scripts_shows_its_default(browser, mailed):
    page = browser.new_page(java_script_enabled=False, offline=True)
    page.goto(mailed.as_uri())
    expect_p(page, "0.05")
    expect(page.get_by_role("slider")).to_be_disabled()
    page.close()


@contextlib.contextmanager
def serving(command, variables, folder):
    """The address that this JupyterLab prints."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        command = [*command, "--no-browser", "--port", str(free.getsockname()[1])]
    log = folder / "log"
    with log.open("w") as file:
        server = subprocess.Popen(command, cwd=ROOT, env=variables, stdout=file, stderr=file)
    with server:
        try:
            yield wait_until(lambda: re.search(r"http://127\S+\?token=\w+", log.read_text()))[0]
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def lab(setup, tmp_path_factory):
    variables = setup.variables | {"JJAVA_JVM_OPTS": "-Dword=marker"}
    with serving([*RUN, "lab"], variables, tmp_path_factory.mktemp("lab")) as address:
        yield address


def test_a_notebook_is_edited_and_interrupted_in_jupyterlab(browser, lab, setup):
    page = open_in_lab(browser, lab, f"{FIGURE_1}.ipynb")
    page.get_by_text(re.compile(r"Java.*\| Idle")).wait_for()
    change_a_parameter_and_move_the_slider(page)
    interrupt_long_work(page)
    started_as = 'System.getProperty("word") + System.getProperty("sun.java.command")'
    expect(run_new_cell(page, started_as)).to_contain_text(
        re.compile(rf"marker.*/{setup.kernel.lower()}[^/]*\.jar"), timeout=120_000
    )
    page.close()


@pytest.mark.conda
def test_the_same_in_jupyterlab_without_the_launcher(browser, conda, tmp_path):
    build.jar()
    own = {f"JUPYTER_{name}_DIR": str(tmp_path / name) for name in ("CONFIG", "DATA", "RUNTIME")}
    command = ["jupyter", "lab", "--ip=127.0.0.1", "--allow-root", *NO_NEWS]
    with serving(command, conda.variables | own, tmp_path) as address:
        page = open_in_lab(browser, address, f"notebooks/{FIGURE_1}.ipynb")
        page.get_by_text(re.compile(r"Java \| (Idle|Unknown)")).wait_for()
        change_a_parameter_and_move_the_slider(page)
        interrupt_long_work(page)
        page.close()


def open_in_lab(browser, lab, notebook):
    page = browser.new_page(viewport={"width": 1300, "height": 4000})
    page.set_default_timeout(120_000)
    assert page.request.get(lab.partition("/lab")[0] + "/api/contents").status == 403
    # Opening and saving must not touch the checkout.
    page.route(
        "**/api/contents/**", lambda r: r.continue_() if r.request.method == "GET" else r.abort()
    )
    page.goto(lab.replace("/lab?", f"/lab/workspaces/test/tree/{notebook}?reset&"))
    return page


def run_new_cell(page, source):
    """Returns its output."""
    page.locator(".jp-Notebook-footer").click()
    cell = page.locator(".jp-CodeCell").last
    cell.locator(".cm-content").fill(source)
    page.keyboard.press("Control+Enter")
    return cell.locator(".jp-OutputArea")


def interrupt_long_work(page):
    output = run_new_cell(page, COUNT_FOR_LONG)
    expect(output.locator("progress")).to_be_visible(timeout=120_000)
    expect(output).to_contain_text(re.compile(r"about \d+ (s|min) left"))
    page.get_by_role("menuitem", name="Kernel", exact=True).click()
    page.get_by_text("Interrupt Kernel", exact=True).click()
    expect(output).to_contain_text("Evaluation interrupted", timeout=120_000)
    expect(output.locator("progress")).to_have_count(0, timeout=120_000)
    expect(output).not_to_contain_text(" left")


def change_a_parameter_and_move_the_slider(page):
    page.locator(".cm-line", has_text="int largestM = 8;").click()
    for key in ("End", "ArrowLeft", "Backspace", "7"):
        page.keyboard.press(key)
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()
    expect(page.locator(".jp-OutputArea table").first.locator("tbody tr")).to_have_count(
        6, timeout=120_000
    )

    expect(page.get_by_text("Data as CSV").first).to_be_visible()
    page.get_by_role("slider", name="p").press("ArrowRight")
    expect_p(page, "0.1")
    page.keyboard.press("ArrowDown")  # JupyterLab would take this key to leave the cell.
    expect_p(page, "0.05")
    frame(page).hover()
    expect(page.locator(".arqlist-reading")).to_contain_text("benefit proportion: 0.")


def test_an_untrusted_notebook_shows_its_chart_and_no_dead_link(browser, lab, mailed):
    figure = re.search(r"<figure.*?</figure>", mailed.read_text("utf-8"), re.DOTALL)[0]
    output = nbformat.v4.new_output("display_data", {"text/html": figure})
    saved = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell("1", outputs=[output])])

    def serve(route):
        if route.request.method != "GET":
            return route.abort()
        return route.fulfill(json=route.fetch().json() | {"content": saved})

    page = browser.new_page()
    page.route(re.compile(rf"/api/contents/{FIGURE_1}\.ipynb\?"), serve)
    page.goto(lab.replace("/lab?", f"/lab/workspaces/untrusted/tree/{FIGURE_1}.ipynb?reset&"))
    expect(page.locator(".jp-OutputArea img")).to_be_visible(timeout=120_000)
    expect(page.get_by_text("Data as CSV")).to_have_count(1)
    expect(page.get_by_text("Data as CSV")).to_be_hidden()
    page.close()
