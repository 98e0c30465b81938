"""Finds where a Java cell gives its variables their values."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

NOT_CODE = re.compile(
    r'"""(?:\\.|.)*?"""|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\'\\])*\'|//[^\n]*|/\*.*?\*/|^[ \t]*%[^\n]*',
    re.DOTALL | re.MULTILINE,
)
TYPE_ARGUMENTS = re.compile(r"<[\w\s.,?\[\]<>]*>")
TYPE = re.compile(
    r"\s*(?:(?:final|static|public|protected|private|@[\w.]+)\s+)*"
    r"(?!import\b|throw\b|assert\b|new\b|else\b)([\w.$]+(?:\s*<_*>)?(?:\s*\[_*\])*)(?:\s+|(?<=[>\]]))(?=[\w$])"
)
DECLARATOR = re.compile(r"\s*([\w$]+)((?:\s*\[_*\])*)\s*?(?:\s*=(?!=)\s*(\S.*?))?\s*", re.DOTALL)
# A method, a class or a loop ends at its brace, and anything else at a semicolon.
STATEMENT = re.compile(r"[^;={]*\{_*\}|[^;]+")


@dataclass(frozen=True)
class Declaration:
    """A variable whose value is source[start:end], which is empty if it is given none.

    An assignment has no type of its own, and neither has a var.
    """

    type: str
    name: str
    start: int
    end: int


def declared(source: str) -> Iterator[Declaration]:
    outline = outline_of(source)
    for statement in STATEMENT.finditer(outline):
        head = TYPE.match(outline, *statement.span())
        kind = source[slice(*head.span(1))] if head else ""
        kind = re.sub(r"\s|\bjava\.(lang|util|nio\.file)\.|^var$", "", kind)
        start = head.end() if head else statement.start()
        for part in outline[start : statement.end()].split(","):
            found = DECLARATOR.fullmatch(outline, start, start + len(part))
            if found and (head or found[3]) and not (found[2] and not head):
                span = found.span(3) if found[3] else (found.end(2), found.end(2))
                yield Declaration(kind + "[]" * found[2].count("["), found[1], *span)
            start += len(part) + 1


def outline_of(source: str) -> str:
    """The source at the same length, with comments, text and all that brackets hold masked."""
    code = NOT_CODE.sub(lambda m: ("'" if m[0][0] in "'\"" else " ") * len(m[0]), source)
    code = TYPE_ARGUMENTS.sub(lambda m: "<" + "_" * (len(m[0]) - 2) + ">", code)
    outline = []
    depth = 0
    for character in code:
        depth -= character in ")]}"
        outline.append("_" if depth > 0 else character)
        depth += character in "([{"
    return "".join(outline)
