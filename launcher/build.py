"""Runs Maven, unless what it would build was already built from the same sources."""

import hashlib
import re
import subprocess
from pathlib import Path

from launcher import JAR, JAVADOC, MATHJAX, ROOT, TARGET, RunError, environment


def jar() -> None:
    make("jar", [JAR, MATHJAX], "package", "-Dmaven.test.skip=true")


def javadoc() -> None:
    make("Javadoc", [JAVADOC / "index.html"], "javadoc:javadoc")


def make(name: str, products: list[Path], *arguments: str) -> None:
    stamp = TARGET / f"{name.lower()}.sha256"
    with environment.lock():
        sources = fingerprint()
        if all(path.exists() for path in [stamp, *products]) and stamp.read_text() == sources:
            return
        print(f"Building the {name}", flush=True)
        stamp.unlink(missing_ok=True)
        maven(*arguments, quiet=True)
        stamp.write_text(sources)


def maven(*arguments: str, quiet: bool) -> None:
    command = ["mvn", "--batch-mode", "--no-transfer-progress", *arguments]
    if quiet:
        environment.call([*command, "--quiet"], "Maven failed.")
    elif subprocess.run(command, cwd=ROOT, check=False).returncode:
        raise RunError("Maven failed. If it is about layout, mvn spotless:apply mends it.")


def fingerprint() -> str:
    sources = [path for path in (ROOT / "lib/src/main").rglob("*") if path.is_file()]
    files = [ROOT / "pom.xml", ROOT / "lib" / "pom.xml", *sources]
    digest = hashlib.sha256()
    for file in sorted(files):
        digest.update(bytes(file.relative_to(ROOT)) + file.read_bytes())
    return digest.hexdigest()


def version() -> str:
    return str(re.findall(r"<version>(.*?)<", (ROOT / "pom.xml").read_text(encoding="utf-8"))[0])
