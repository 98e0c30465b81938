"""The library in each real kernel, started as Jupyter's own tools start it."""

import shutil
from dataclasses import dataclass

import pytest
from conftest import COUNT_FOR_LONG, run, wait_until, write_notebook
from jupyter_client import BlockingKernelClient, KernelManager
from jupyter_client.kernelspec import KernelSpecManager

from launcher import JAR, NOTEBOOKS, ROOT, build

IS_COUNTING = """Thread.getAllStackTraces().values().stream().flatMap(Arrays::stream)
    .anyMatch(frame -> frame.getClassName().endsWith("WeightCounter"))"""
ENDLESS_LIST = "var a = new ArrayList<Object>(); a.add(new ArrayList<Object>(List.of(a))); a"


@dataclass
class Kernel:
    manager: KernelManager
    client: BlockingKernelClient

    def outputs(self, source):
        """All that the cell shows, each as its kind and content."""
        messages = []
        self.client.execute_interactive(source, timeout=120, output_hook=messages.append)
        shown = [m for m in messages if m["msg_type"] not in ("status", "execute_input")]
        return [(m["msg_type"], m["content"]) for m in shown]

    def value(self, source):
        ((_, content),) = self.outputs(source)
        return content["data"]["text/plain"]

    def next_update(self):
        while (message := self.client.get_iopub_msg(timeout=120))[
            "msg_type"
        ] != "update_display_data":
            pass
        return message["content"]["transient"]["display_id"], message["content"]["data"][
            "text/html"
        ]


@pytest.fixture(scope="module")
def kernel(setup, tmp_path_factory):
    """It has loaded the prelude, in a checkout whose name a class path would misread."""
    build.jar()
    checkout = tmp_path_factory.mktemp("kernel") / "a *?: b"
    (checkout / JAR.relative_to(ROOT)).parent.mkdir(parents=True)
    shutil.copy(JAR, checkout / JAR.relative_to(ROOT))
    shutil.copytree(NOTEBOOKS, checkout / "notebooks")
    specs = KernelSpecManager(kernel_dirs=[str(setup.prefix / "share" / "jupyter" / "kernels")])
    manager = KernelManager(kernel_name="java", kernel_spec_manager=specs)
    manager.start_kernel(cwd=str(checkout / "notebooks"), env=setup.variables)
    kernel = Kernel(manager, manager.client())
    try:
        kernel.client.start_channels()
        kernel.client.wait_for_ready(180)
        assert setup.kernel in kernel.client.kernel_info(reply=True)["content"]["banner"]
        assert kernel.outputs("%load prelude.jsh") == []
        yield kernel
    finally:
        kernel.client.stop_channels()
        manager.shutdown_kernel(now=True)


def test_the_prelude_loads_the_library_wherever_the_checkout_is(kernel):
    assert kernel.value("Codes.hamming(3).length()") == "7"


def test_a_result_is_drawn_once_though_the_prelude_is_loaded_again(kernel):
    assert kernel.outputs("%load prelude.jsh") == []
    kernel.outputs('int drawn = 0; (Html) () -> "drawn " + ++drawn')
    assert kernel.value("drawn") == "1"


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (ENDLESS_LIST, "StackOverflowError"),
        ('(Html) () -> { throw new AssertionError("no HTML"); }', "no HTML"),
        ('throw new Error("plainly");', "plainly"),
    ],
)
def test_an_error_fails_its_cell_with_no_log_and_the_kernel_goes_on(kernel, source, cause):
    ((kind, content),) = kernel.outputs(source)
    assert kind == "error"
    assert cause in "".join(content["traceback"])
    assert kernel.value("6 * 7") == "42"


def test_an_interrupt_stops_every_thread_and_takes_the_bar_away(kernel):
    kernel.client.execute(COUNT_FOR_LONG)
    display, bar = kernel.next_update()
    assert "<progress" in bar
    assert "2^40 words: about" in bar
    kernel.manager.interrupt_kernel()
    while kernel.next_update() != (display, ""):
        pass
    wait_until(lambda: kernel.value(IS_COUNTING) == "false")


def test_an_error_that_no_cell_can_show_ends_the_kernel(kernel):
    """This one comes last, as it leaves no kernel."""
    kernel.client.execute("(" * 20_000 + "1" + ")" * 20_000)  # Too deep for the compiler.
    wait_until(lambda: not kernel.manager.is_alive())


def test_a_render_ends_at_such_an_error_even_without_the_library(setup, tmp_path):
    write_notebook(tmp_path / "a.ipynb", ENDLESS_LIST)
    result = run("render", "a.ipynb", "--out", ".", cwd=tmp_path, env=setup.variables)
    assert result.returncode == 1
    heading, cause = result.stderr.splitlines()
    assert "a.ipynb, cell 1" in heading
    assert "StackOverflowError" in cause
