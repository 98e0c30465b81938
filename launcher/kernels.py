"""Executes notebooks side by side, and leaves no kernel behind."""

import os
import re
import signal
import sys
import tempfile
import textwrap
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from pathlib import Path
from queue import Empty
from threading import Event
from typing import IO, Any, TypeVar

from jupyter_client.asynchronous.client import AsyncKernelClient
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_core.paths import jupyter_path
from nbclient import NotebookClient
from nbformat import NotebookNode

from launcher import RunError, startup

Item = TypeVar("Item")
Result = TypeVar("Result")
COLOUR = re.compile(r"\x1b\[[\d;]*m")
STACK_FRAME = re.compile(r"\s*(at |\.\.\. \d+ more|-{5,})")
MOST_LINES = 8
# The JVM's last words on the thread that answers Jupyter. The kernel itself lives on.
NO_MORE_ANSWERS = b'in thread "Shell-'


class StartError(RunError):
    """The kernel ended before any cell ran."""


class PromptClient(AsyncKernelClient):
    """A client that does not wait in vain."""

    info: dict[str, Any]
    kernel_log: IO[bytes] | None = None

    async def is_alive(self) -> bool:
        if self.kernel_log and NO_MORE_ANSWERS in read(self.kernel_log):
            return False
        return bool(await self._async_is_alive())

    async def wait_for_ready(self, timeout: float | None = None) -> None:
        """Jupyter's own waits for a pause in the messages, which nbclient does not need."""
        deadline = time.monotonic() + (timeout or 0)
        asking = True
        while await self.is_alive() and time.monotonic() < deadline:
            if asking:
                self.kernel_info()
            asking = False
            with suppress(Empty):
                self.info = (await self.get_shell_msg(timeout=0.5))["content"]
                asking = True  # Output is lost until the other channel has connected too.
                await self.get_iopub_msg(timeout=0.05)
                return
        raise RuntimeError("it ended, or gave no answer")


class Kernels:
    """Starts a fresh kernel of one kind for each notebook."""

    def __init__(self, name: str) -> None:
        # With its defaults, the manager would import IPython to learn of these two places.
        places = [*jupyter_path("kernels"), str(Path.home() / ".ipython" / "kernels")]
        self.specs = KernelSpecManager(kernel_dirs=places, ensure_native_kernel=False)
        known = self.specs.find_kernel_specs()
        if name.lower() not in known:
            raise RunError(f"There is no kernel {name}. Installed are: {', '.join(sorted(known))}")
        self.name = name.lower()
        self.is_ours = bool(startup.KERNEL and startup.KERNEL.parent.samefile(known[self.name]))
        self.archive: Path | None = None  # For a quick start.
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
                # For a group that has ended, macOS answers EPERM.
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(group, signal.SIGKILL)

    def execute(self, notebook: NotebookNode, path: Path) -> None:
        """Fills the notebook's outputs in. If the quick start fails, the kernel starts plainly."""
        if archive := self.archive:
            with suppress(StartError):
                return self.execute_with(startup.command(archive), notebook, path)
        self.execute_with(None, notebook, path)
        if archive:  # The plain start worked, so the archive is at fault. The next run makes one.
            self.archive = None
            archive.unlink(missing_ok=True)

    def execute_with(self, command: list[str] | None, notebook: NotebookNode, path: Path) -> None:
        client = NotebookClient(
            notebook,
            kernel_name=self.name,
            timeout=None,
            startup_timeout=180,
            record_timing=False,
            allow_errors=True,
            coalesce_streams=True,
            shutdown_kernel="immediate",
        )
        manager = client.create_kernel_manager()
        manager.kernel_spec_manager = self.specs
        manager.client_factory = PromptClient
        if command and manager.kernel_spec:
            manager.kernel_spec.argv = command
        client.log.disabled = True  # It would repeat what the error says.
        self.clients.append(client)
        place = ""
        with tempfile.TemporaryFile() as log:
            try:
                with client.setup_kernel(cwd=str(path.parent), stdout=log, stderr=log):
                    assert isinstance(client.kc, PromptClient)
                    client.kc.kernel_log = log
                    notebook.metadata["language_info"] = client.kc.info["language_info"]
                    self.versions = describe(client.kc.info)
                    for index, cell in enumerate(notebook.cells):
                        place = f"cell {index + 1} ({cell.source.partition(chr(10))[0][:60]})"
                        client.execute_cell(cell, index)
                        check(cell, f"{path.name}, {place}")
            except RuntimeError as error:
                lines = read(log).decode(errors="replace").splitlines()
                heading = f"{path.name}, {place or 'the kernel did not start'}: {error}"
                failure = RunError if place or self.stopping.is_set() else StartError
                raise failure(brief(heading, lines)) from error


def read(log: IO[bytes]) -> bytes:
    """All that is in it so far, without moving the place at which the kernel writes."""
    return os.pread(log.fileno(), os.fstat(log.fileno()).st_size, 0)


def describe(info: dict[str, Any]) -> str:
    """The kernel's version and its language's. IJava gives its own only in its banner."""
    kernel = f"{info['implementation']} {info['implementation_version']}"
    if ijava := re.search(r"IJava kernel (\S+)", info.get("banner", "")):
        kernel = f"IJava {ijava[1]}"
    return f"{kernel}, {info['language_info']['name']} {info['language_info']['version']}"


def check(cell: NotebookNode, place: str) -> None:
    """Passes the cell's standard error on, and fails unless its tag expects an exception."""
    for output in cell.get("outputs", []):
        if output.get("name") == "stderr":
            sys.stderr.write(f"{place}:\n{textwrap.indent(output.text.rstrip(), '  ')}\n")
        if output.output_type == "error" and "raises-exception" not in cell.metadata.get(
            "tags", []
        ):
            lines = COLOUR.sub("", "\n".join(output.traceback)).splitlines()
            raise RunError(brief(f"{place} failed:", lines or [output.evalue]))


def brief(heading: str, lines: list[str]) -> str:
    """The lines that say what went wrong, without stack frames."""
    telling = [line[:600] for line in lines if line.strip("| ") and not STACK_FRAME.match(line)]
    return "\n  ".join([heading, *telling[-MOST_LINES:]])
