"""Executes notebooks side by side, and leaves no kernel behind."""

import os
import re
import signal
import tempfile
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path
from threading import Event
from typing import TypeVar

from jupyter_client.kernelspec import KernelSpecManager
from nbclient import NotebookClient
from nbformat import NotebookNode

from launcher import RunError

Item = TypeVar("Item")
Result = TypeVar("Result")
COLOUR = re.compile(r"\x1b\[[\d;]*m")
STACK_FRAME = re.compile(r"\s*(at |\.\.\. \d+ more|-{5,})")
MOST_LINES = 8


class Kernels:
    """Starts a fresh kernel of one kind for each notebook."""

    def __init__(self, name: str) -> None:
        known = sorted(KernelSpecManager().find_kernel_specs())
        if name.lower() not in known:
            raise RunError(f"There is no kernel {name}. Installed are: {', '.join(known)}")
        self.name = name.lower()
        self.clients: list[NotebookClient] = []
        self.stopping = Event()
        self.versions = ""  # The kernel's and Java's, once one has started.

    def map(self, work: Callable[[Item], Result], items: Sequence[Item]) -> list[Result]:
        """Does the work on every core. An interrupt kills the kernels before it is passed on."""
        with ThreadPoolExecutor(min(4, os.cpu_count() or 1)) as pool:
            futures = [pool.submit(work, item) for item in items]
            try:
                return [future.result() for future in futures]
            finally:
                self.stopping.set()
                pool.shutdown(wait=False, cancel_futures=True)
                while running := [future for future in futures if not future.done()]:
                    with suppress(KeyboardInterrupt):
                        self.kill()  # Again and again, as a kernel may be just starting.
                        wait(running, timeout=0.1)

    def kill(self) -> None:
        for client in self.clients:
            group = getattr(getattr(client.km, "provisioner", None), "pgid", None)
            if group:
                with suppress(ProcessLookupError):
                    os.killpg(group, signal.SIGKILL)

    def execute(self, notebook: NotebookNode, path: Path) -> None:
        """Fills the notebook's outputs in."""
        client = NotebookClient(
            notebook,
            kernel_name=self.name,
            timeout=None,
            startup_timeout=180,
            record_timing=False,
            allow_errors=True,
            shutdown_kernel="immediate",
        )
        client.log.disabled = True  # It would repeat what the error says.
        self.clients.append(client)
        place = "the kernel did not start"
        with tempfile.TemporaryFile() as log:
            try:
                with client.setup_kernel(cwd=str(path.parent), stdout=log, stderr=log):
                    self.versions = describe(client)
                    for index, cell in enumerate(notebook.cells):
                        place = f"cell {index + 1} ({cell.source.partition(chr(10))[0][:60]})"
                        client.execute_cell(cell, index)
                        check(cell, f"{path.name}, {place}")
            except RuntimeError as error:
                log.seek(0)
                lines = log.read().decode(errors="replace").splitlines()
                raise RunError(brief(f"{path.name}, {place}: {error}", lines[-40:])) from error


def describe(client: NotebookClient) -> str:
    reply = client.wait_for_reply(client.kc.kernel_info()) if client.kc else None
    if not reply:
        raise RuntimeError("the kernel does not say what it is")
    info = reply["content"]
    client.nb.metadata["language_info"] = language = info["language_info"]
    return (
        f"{info['implementation']} {info['implementation_version']}, "
        f"{language['name']} {language['version']}"
    )


def check(cell: NotebookNode, place: str) -> None:
    for output in cell.get("outputs", []):
        if output.output_type == "error":
            lines = COLOUR.sub("", "\n".join(output.traceback)).splitlines()
            raise RunError(brief(f"{place} failed:", lines or [output.evalue]))


def brief(heading: str, lines: list[str]) -> str:
    """The lines that say what went wrong, without stack frames."""
    telling = [line[:600] for line in lines if line.strip("| ") and not STACK_FRAME.match(line)]
    return "\n  ".join([heading, *telling[-MOST_LINES:]])
