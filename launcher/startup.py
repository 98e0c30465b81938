"""Makes our JJava start quickly, with options for the JVM and an archive of its classes."""

import hashlib
import os
import re
import shutil
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from launcher import CACHE, ROOT, environment

JJAVA = Path(sys.prefix, "share", "jupyter", "kernels", "java", "jjava.jar")
MAIN = ROOT / "launcher" / "QuickKernel.java"
# The optimising compiler waits longer, and so spends itself on computations and not on start-up.
PATIENCE = [
    "-XX:Tier4InvocationThreshold=1000000",
    "-XX:Tier4MinInvocationThreshold=100000",
    "-XX:Tier4CompileThreshold=2000000",
    "-XX:Tier4BackEdgeThreshold=100000",
]
JVM_VARIABLES = ("JJAVA_JVM_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")


def directory() -> Path:
    """An archive fits one JVM and one kernel, in one place."""
    files = [Path(shutil.which("java") or "java").resolve(), JJAVA]
    key = repr([(file, file.stat().st_mtime) for file in files]) + MAIN.read_text("utf-8")
    return (
        CACHE / "kernel" / hashlib.sha256(f"{ROOT}{key}".encode(errors="replace")).hexdigest()[:16]
    )


def command() -> list[str] | None:
    """How to start JJava, once it is prepared."""
    if JJAVA.exists() and (directory() / "ready").exists():
        return java(directory(), f"-XX:SharedArchiveFile={directory() / 'classes.jsa'}")
    return None


def java(home: Path, archive: str) -> list[str]:
    chosen = " ".join(os.environ.get(name, "") for name in JVM_VARIABLES)
    return [
        "java",
        archive,
        *([] if re.search(r"\+Use\w+GC\b", chosen) else ["-XX:+UseParallelGC"]),
        *PATIENCE,
        *os.environ.get("JJAVA_JVM_OPTS", "").split(),
        "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
        f"--class-path={home / 'main.jar'}{os.pathsep}{JJAVA}",
        MAIN.stem,
        "{connection_file}",
    ]


def prepare(rehearse: Callable[[list[str]], None]) -> None:
    """Has a kernel rehearse once, and keeps the classes that it loaded.

    The archive holds no results. The JVM checks each class against its jar, and works without the
    archive if it is missing or does not fit.
    """
    if not JJAVA.exists() or os.pathsep in f"{ROOT}{JJAVA}":
        return
    home = directory()
    with environment.lock():
        if (home / "ready").exists():
            return
        print("Preparing the kernel for a quick start", flush=True)
        shutil.rmtree(home.parent, ignore_errors=True)
        home.mkdir(parents=True)
        with (
            tempfile.TemporaryDirectory() as classes,
            zipfile.ZipFile(home / "main.jar", "w") as jar,
        ):
            javac = ["java", "-m", "jdk.compiler/com.sun.tools.javac.Main"]
            environment.call([*javac, "-d", classes, str(MAIN)], f"Cannot compile {MAIN}")
            jar.write(Path(classes, f"{MAIN.stem}.class"), f"{MAIN.stem}.class")
        rehearse(java(home, f"-XX:ArchiveClassesAtExit={home / 'classes.jsa'}"))
        (home / "ready").touch()
