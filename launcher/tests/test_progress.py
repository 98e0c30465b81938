"""Long work in the real kernel."""

from conftest import wait_until
from jupyter_client.manager import start_new_kernel

from launcher import NOTEBOOKS, build

IS_COUNTING = """Thread.getAllStackTraces().values().stream().flatMap(Arrays::stream)
    .anyMatch(frame -> frame.getClassName().endsWith("WeightCounter"))"""


def test_a_bar_shows_the_time_left_and_an_interrupt_stops_every_thread():
    build.jar()
    manager, client = start_new_kernel(kernel_name="java", cwd=str(NOTEBOOKS), startup_timeout=180)

    def shown(kind):
        return client.get_iopub_msg(timeout=120)["content"].get("data", {}).get(kind, "")

    def is_counting():
        client.execute(IS_COUNTING)
        while (answer := shown("text/plain")) not in ("true", "false"):
            pass
        return answer == "true"

    try:
        client.execute_interactive("%load prelude.jsh", timeout=120)
        client.execute('CodeSpec.weights("CRC(40,0x0004820009,1000)")')
        while "<progress" not in (bar := shown("text/html")):
            pass
        assert "2^40 words: about" in bar
        manager.interrupt_kernel()
        client.get_shell_msg(timeout=120)
        wait_until(lambda: not is_counting())
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
