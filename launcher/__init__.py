"""The ./run command: where things are, and how it fails."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NOTEBOOKS = ROOT / "notebooks"
SITE = ROOT / "site"
CACHE = ROOT / ".cache"
TARGET = ROOT / "lib" / "target"
JAR = TARGET / "arqlist-all.jar"
JAVADOC = TARGET / "reports" / "apidocs"
MATHJAX = TARGET / "tex-svg-full.js"


class RunError(Exception):
    """A failure whose message is all that the user needs to see."""
