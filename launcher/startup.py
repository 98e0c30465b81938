"""Makes our kernel start quickly, with options for the JVM and an archive of its classes."""

import hashlib
import os
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from launcher import CACHE, environment

KERNEL = environment.kernel_jar(Path(sys.prefix))  # IJava or JJava.
ARCHIVES = CACHE / "kernel"
# The optimising compiler waits longer, and so spends itself on computations and not on start-up.
PATIENCE = [
    "-XX:Tier4InvocationThreshold=1000000",
    "-XX:Tier4MinInvocationThreshold=100000",
    "-XX:Tier4CompileThreshold=2000000",
    "-XX:Tier4BackEdgeThreshold=100000",
]
# The kernel's log of its own routine would crowd out what the JVM says about a failure.
NO_LOG = f"-Djava.util.logging.config.file={os.devnull}"
JVM_VARIABLES = ("JJAVA_JVM_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def archive() -> Path:
    """An archive fits one kernel and one JVM, which is asked, since java may be a shim."""
    version = subprocess.run(["java", "--version"], capture_output=True, check=False).stdout
    key = repr([version, KERNEL, KERNEL and KERNEL.stat().st_mtime])
    return ARCHIVES / f"{hashlib.sha256(key.encode(errors='replace')).hexdigest()[:16]}.jsa"


def command(classes: Path) -> list[str]:
    """How to start the kernel. A damaged archive is noticed at once, and not in a later cell."""
    return java(f"-XX:SharedArchiveFile={classes}", "-XX:+VerifySharedSpaces")


def java(*options: str) -> list[str]:
    chosen = " ".join(os.environ.get(name, "") for name in JVM_VARIABLES)
    return [
        "java",
        *options,
        f"-XX:ErrorFile={ARCHIVES / 'crash.log'}",
        "-XX:-CreateCoredumpOnCrash",
        *([] if re.search(r"\+Use\w+GC\b", chosen) else ["-XX:+UseParallelGC"]),
        *([] if "java.util.logging.config" in chosen else [NO_LOG]),
        *PATIENCE,
        *os.environ.get("JJAVA_JVM_OPTS", "").split(),
        "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
        "-jar",
        str(KERNEL),
        "{connection_file}",
    ]


def prepare(rehearse: Callable[[list[str]], bool]) -> Path | None:
    """The archive of the classes that a kernel loaded in a rehearsal, unless that failed.

    The archive holds no results, and the JVM checks each class against its jar.
    """
    if os.pathsep in f"{ARCHIVES}{KERNEL}":
        return None
    classes = archive()
    with environment.lock():
        if not classes.exists():
            print("Preparing the kernel for a quick start", flush=True)
            ARCHIVES.mkdir(exist_ok=True)
            with tempfile.TemporaryDirectory(dir=ARCHIVES) as directory:
                draft = Path(directory, classes.name)
                if not (rehearse(java(f"-XX:ArchiveClassesAtExit={draft}")) and draft.exists()):
                    return None
                draft.replace(classes)
    return classes
