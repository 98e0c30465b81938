"""Checks the prerequisites, and moves the process into a Python that has the pinned packages."""

import fcntl
import locale
import os
import platform
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from launcher import CACHE, ROOT, RunError

VENV = ROOT / ".venv"
OLDEST_JAVA = 17
ENTERED = "ARQLIST_ENVIRONMENT"
LIST_VERSIONS = """
import sys, importlib.metadata as m
sys.exit(any(m.version(pin.split('==')[0]) != pin.split('==')[1] for pin in sys.argv[1:]))
"""


def enter(command: str, arguments: list[str]) -> None:
    """Returns only in the right Python; from any other, ./run starts again there."""
    if os.environ.pop(ENTERED, None) == sys.prefix:
        return
    set_variables()
    check_tools()
    prefix = prepare(pins(command))
    if Path(sys.prefix).resolve() != prefix.resolve():
        os.environ[ENTERED] = str(prefix)  # The checks need not be made again there.
        os.execv(python(prefix), [python(prefix), str(ROOT / "run"), *arguments])


def set_variables() -> None:
    # The kernel takes java from the PATH and Maven from JAVA_HOME; this makes them agree.
    home = os.environ.get("JAVA_HOME")
    if home and Path(home, "bin", "java").exists():
        os.environ["PATH"] = str(Path(home, "bin")) + os.pathsep + os.environ.get("PATH", "")
    # In the C locale Java cannot name a file whose name is not ASCII.
    if locale.nl_langinfo(locale.CODESET) in ("ANSI_X3.4-1968", "US-ASCII"):
        os.environ["LC_ALL"] = "C.UTF-8"
    # Maven ends before the optimising compiler has paid for itself. Tests have their own JVM.
    os.environ["MAVEN_OPTS"] = "-XX:TieredStopAtLevel=1 " + os.environ.get("MAVEN_OPTS", "")
    # Our kernel comes before one of the same name in the user's own set-up.
    os.environ["JUPYTER_PREFER_ENV_PATH"] = "1"


def check_tools() -> None:
    remedy = f"Install a JDK, {OLDEST_JAVA} or later (Debian, Ubuntu: apt install default-jdk)."
    if not shutil.which("java"):
        raise RunError(f"java is not on the PATH. {remedy}")
    modules = subprocess.run(["java", "--list-modules"], capture_output=True, check=False).stdout
    version = re.search(rb"jdk\.jshell@(\d+)", modules)
    if not version or int(version[1]) < OLDEST_JAVA:
        raise RunError(f"{shutil.which('java')} is too old, or a runtime without JShell. {remedy}")
    if not shutil.which("mvn"):
        raise RunError("mvn is not on the PATH. Install Maven (Debian, Ubuntu: apt install maven).")


def pins(group: str) -> list[str]:
    """The pins of environment.yml that every command needs, and those of this group.

    A pin may have markers that must all hold.
    """
    here = {"sys_platform": sys.platform, "platform_machine": platform.machine()}
    wanted = []
    needed = True
    for line in (ROOT / "environment.yml").read_text(encoding="utf-8").splitlines():
        if heading := re.fullmatch(r"\s+# for (.+)", line):
            needed = group in heading[1].split(", ")
        elif pin := re.fullmatch(r"\s+- ([\w-]+==[\w.]+)(;.*)?", line):
            markers = re.findall(r'(\w+) == "(.*?)"', pin[2] or "")
            if needed and all(here[name] == value for name, value in markers):
                wanted.append(pin[1])
    return wanted


def prepare(wanted: list[str]) -> Path:
    """The active conda environment if it has the pins, and otherwise .venv, made to have them."""
    conda = os.environ.get("CONDA_PREFIX")
    if conda and succeeds(Path(conda), "-c", LIST_VERSIONS, *wanted):
        return Path(conda)
    with lock():
        if succeeds(VENV, "-c", LIST_VERSIONS, *wanted):
            return VENV
        print("Installing the Python packages into .venv", flush=True)
        if not succeeds(VENV, "-c", "import pip"):
            call(
                [sys.executable, "-m", "venv", "--clear", str(VENV)],
                "Cannot make a virtual environment (Debian, Ubuntu: apt install python3-venv).",
            )
        call(
            [python(VENV), "-m", "pip", "install", "-q", "--disable-pip-version-check", *wanted],
            "pip could not install the packages of environment.yml. Is the network up?",
        )
    return VENV


def python(prefix: Path) -> str:
    return str(prefix / "bin" / "python")


def succeeds(prefix: Path, *arguments: str) -> bool:
    command = [python(prefix), *arguments]
    return (
        Path(command[0]).exists()
        and subprocess.run(command, capture_output=True, check=False).returncode == 0
    )


def call(command: list[str], failure: str) -> None:
    """Runs a command in the checkout. Its output shows only if it fails."""
    result = subprocess.run(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False
    )
    if result.returncode:
        output = result.stdout.decode(errors="replace").strip().splitlines()
        raise RunError("\n".join([failure, *output[-25:]]))


@contextmanager
def lock() -> Iterator[None]:
    """Keeps two commands from setting up or building at the same time."""
    CACHE.mkdir(exist_ok=True)
    with (CACHE / "lock").open("w") as file:
        fcntl.flock(file, fcntl.LOCK_EX)
        yield
