"""The site and JupyterLab, in headless Chromium."""

import re
import shutil
import socket
import subprocess
from pathlib import Path
from urllib.parse import unquote, urlparse

import pytest
from conftest import RUN, run, wait_until
from playwright.sync_api import expect, sync_playwright

from launcher import source
from launcher.source import Source

pytestmark = pytest.mark.browser
FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
CHARTS = {
    "01": 1,
    "02": 1,
    "03": 1,
    "04": 2,
    "05": 6,
    "06": 1,
    "07": 3,
    "08": 1,
    "09": 6,
    "10": 5,
    "11": 1,
}


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    assert chromium, "Chromium is not on the PATH (Debian: apt install chromium)"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=FLAGS)


def visit(browser, file):
    """Opens a page at a phone's width. Returns it, and all that it asked for."""
    page = browser.new_page(viewport={"width": 375, "height": 700}, offline=True)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(file.as_uri())
    page.evaluate("MathJax.startup.promise")
    return page, {url for url in requests if not url.startswith("data:")}


@pytest.mark.parametrize("name", ["index", *(path.stem for path in source.book())])
def test_a_page_of_the_site_is_whole(browser, site, name):
    file = site / f"{name}.html"
    page, requests = visit(browser, file)
    assert requests == {file.as_uri(), (site / "mathjax.js").as_uri()}

    images = page.evaluate("[...document.images].map(i => i.naturalWidth > 0 && i.alt.length > 20)")
    assert images == [True] * CHARTS.get(name[:2], 0)
    cells = [] if name == "index" else Source.find(name).notebook.cells
    prose = "".join(cell.source for cell in cells if cell.cell_type == "markdown")
    assert page.locator("mjx-container > svg").count() == len(re.findall(r"\$+[^$]+\$+", prose))
    assert page.locator("[data-mml-node=merror]").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") == 375

    for link in map(urlparse, page.evaluate("[...document.links].map(a => a.href)")):
        assert link.scheme == "data" or Path(unquote(link.path)).is_file(), link
    assert page.locator("nav [rel=next]").count() > 0 or name == source.book()[-1].stem
    page.close()


def test_a_rendered_page_stands_alone(browser, tmp_path):
    assert run("render", "03", "--out", str(tmp_path)).returncode == 0
    (file,) = tmp_path.iterdir()
    page, requests = visit(browser, file)
    assert requests == {file.as_uri()}
    assert page.locator("mjx-container > svg").count() > 5
    assert page.locator("a[href$='.html'], a[href$='.ipynb']").count() == 0
    with page.expect_download() as download:
        page.get_by_text("Data as CSV").click()
    assert download.value.path().read_text().startswith("p,plain ARQ,with list")


@pytest.fixture
def lab(tmp_path):
    """The address that ./run lab prints."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    log = tmp_path / "log"
    command = [*RUN, "lab", "--no-browser", "--port", str(port)]
    with log.open("w") as file, subprocess.Popen(command, stdout=file, stderr=file) as server:
        try:
            yield wait_until(lambda: re.search(r"http://127\S+\?token=\w+", log.read_text()))[0]
        finally:
            server.terminate()


def test_a_parameter_is_changed_in_jupyterlab(browser, lab):
    page = browser.new_page(viewport={"width": 1300, "height": 4000})
    page.set_default_timeout(120_000)
    assert page.request.get(lab.partition("/lab")[0] + "/api/contents").status == 403
    # Opening and saving must not touch the checkout.
    page.route(
        "**/api/contents/**", lambda r: r.continue_() if r.request.method == "GET" else r.abort()
    )
    page.goto(lab.replace("/lab?", "/lab/workspaces/test/tree/02-proposition-1.ipynb?reset&"))
    # JJava's state reads as unknown until it first runs a cell.
    page.get_by_text(re.compile(r"Java.*\| (Idle|Unknown)")).wait_for()

    page.locator(".cm-line", has_text="double p = 0.1;").click()
    page.keyboard.press("End")
    page.keyboard.press("ArrowLeft")
    page.keyboard.type("25")
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.get_by_text("Run All Cells", exact=True).click()
    expect(page.get_by_text("Undetected patterns at p = 0.125")).to_be_visible(timeout=120_000)
    expect(page.get_by_alt_text("Undetected errors of RM(3,5)")).to_be_visible(timeout=120_000)
    page.close()
