"""Reads a parameters cell, and puts other values into it as Java literals, never as code."""

import json
import math
import re
from dataclasses import dataclass
from pathlib import Path

from launcher import RunError

LONGEST_TEXT = 60_000  # Java's limit for a string constant is 65,535 bytes.
TEXT_OR_COMMENT = re.compile(
    r'""".*?"""|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\'\\])*\'|//[^\n]*|/\*.*?\*/', re.DOTALL
)
DECLARATION = re.compile(
    r"\s*(?:final\s+)?([\w.]+(?:<\w+>|\[\])?)\s+(\w+)\s*=\s*([^;]*?)\s*;", re.DOTALL
)
FILE_IN_SPEC = re.compile(
    r"(?is)((?:\s*(?:dual|extended|shortened)\s*\()*\s*(?:g|h|weights)\s*:\s*)(\S.*)"
)
INLINE_MATRIX = re.compile(r"[\d\s;,\[\])]+")
BITS = {"int": 32, "Integer": 32, "long": 64, "Long": 64}


@dataclass(frozen=True)
class Parameter:
    """One declaration. Its value is source[start:end]."""

    type: str
    name: str
    start: int
    end: int


def declared(source: str) -> list[Parameter]:
    masked = TEXT_OR_COMMENT.sub(lambda m: (" " if m[0][0] == "/" else "'") * len(m[0]), source)
    return [Parameter(m[1], m[2], *m.span(3)) for m in DECLARATION.finditer(masked)]


def substitute(source: str, values: dict[str, str], base: Path | None = None) -> str:
    """The cell with these values. With a base, the files that they name are looked for there."""
    for parameter in reversed(declared(source)):
        if parameter.name in values:
            java = literal(parameter.type, parameter.name, values[parameter.name], base)
            source = source[: parameter.start] + java + source[parameter.end :]
    return source


def literal(kind: str, name: str, value: str, base: Path | None) -> str:
    if collection := re.fullmatch(r"(\w+)\[\]|List<(\w+)>", kind):
        element = collection[1] or collection[2]
        items = ", ".join(literal(element, name, item, base) for item in split(value))
        return f"{{{items}}}" if collection[1] else f"List.of({items})"
    if kind in ("String", "Path"):
        if len(value.encode(errors="replace")) > LONGEST_TEXT:
            raise RunError(f"{name} is longer than {LONGEST_TEXT} bytes; pass it in a file")
        text = quote(anchor(value, base, kind == "Path" or names_file(name)) if base else value)
        return text if kind == "String" else f"java.nio.file.Path.of({text})"
    word = value.strip().lower()
    if kind in BITS:
        limit = 2 ** (BITS[kind] - 1)
        if re.fullmatch(r"[-+]?[0-9]{1,19}", word) and -limit <= int(word) < limit:
            return str(int(word)) + ("L" if BITS[kind] == 64 else "")
        expected = f"a whole number of at most {BITS[kind]} bits"
    elif kind in ("double", "Double"):
        decimal = re.fullmatch(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?", word)
        if decimal and math.isfinite(float(word)):
            return repr(float(word))
        expected = "a number such as 0.05 or 1e-6"
    elif kind in ("boolean", "Boolean"):
        if word in ("true", "false"):
            return word
        expected = "true or false"
    else:
        raise RunError(
            f"{name} has the type {kind}, which -p cannot set. Declare it as int, long, double, "
            "boolean, String or Path, or as an array or List of one of them"
        )
    raise RunError(f"{name} takes the type {kind}, {expected}, not {value!r}")


def split(value: str) -> list[str]:
    """A JSON array, or items between commas. A comma inside parentheses belongs to its item."""
    try:
        items = json.loads(value)
    except ValueError:
        items = None
    if isinstance(items, list):
        return [item if isinstance(item, str) else json.dumps(item) for item in items]
    items = [""]
    for character in value:
        if character == "," and items[-1].count("(") <= items[-1].count(")"):
            items.append("")
        else:
            items[-1] += character
    return [item.strip() for item in items]


def names_file(name: str) -> bool:
    return name.lower().endswith(("file", "files", "path", "dir"))


def anchor(value: str, base: Path, is_path: bool) -> str:
    """Makes the file in a value absolute, since the kernel runs in the notebook's directory."""
    if (spec := FILE_IN_SPEC.fullmatch(value)) and not INLINE_MATRIX.fullmatch(spec[2]):
        return spec[1] + str(base / spec[2])
    looks_like_file = re.fullmatch(r"[^\n]{0,200}(\.\w{1,8}|/[^\n]{1,50})", value)
    if value and (is_path or (looks_like_file and (base / value).is_file())):
        return str(base / value)
    return value


def quote(text: str) -> str:
    """A string literal in plain ASCII. A percent sign is escaped too, as it can start a magic."""
    units = memoryview(text.encode("utf-16", "surrogatepass")).cast("H")[1:]
    return '"' + "".join(map(escape, units)) + '"'


def escape(unit: int) -> str:
    if chr(unit) in '"\\\n':
        return json.dumps(chr(unit))[1:-1]
    if unit > 126:
        return f"\\u{unit:04x}"
    return f"\\{unit:03o}" if unit < 32 or chr(unit) == "%" else chr(unit)
