"""Puts other values into a notebook's parameter cells, as Java literals, never as code."""

import json
import math
import os
import re
from pathlib import Path

from launcher import RunError
from launcher.declarations import declared

LONGEST_TEXT = 65_534  # Java's limit for a string constant, in bytes of its modified UTF-8.
FILE_IN_SPEC = re.compile(
    r"(?is)((?:\s*(?:dual|extended|shortened|punctured)\s*[(\[])*)"
    r"\s*(?:g|h|weights)\s*:\s*(?:(?:rows|columns)-first\s*:\s*)?(\S.*)"
)
BITS = {"int": 32, "Integer": 32, "long": 64, "Long": 64}


def substitute(cells: list[str], values: dict[str, str], base: Path | None = None) -> list[str]:
    """The cells with these values, in every place where they set the variable.

    With a base, the files that the values name are looked for there.
    """
    types: dict[str, str] = {}
    changed = []
    for source in cells:
        pieces, end = [], 0
        for found in declared(source):
            kind = types[found.name] = found.type or types.get(found.name, "var")
            if found.name in values:
                java = literal(kind, found.name, values[found.name], base)
                if java.startswith("{") and not found.type:
                    java = f"new {kind} {java}"
                pieces += [source[end : found.start], " = " * (found.start == found.end), java]
                end = found.end
        changed.append("".join(pieces) + source[end:])
    return changed


def literal(kind: str, name: str, value: str, base: Path | None) -> str:
    if collection := re.fullmatch(r"(\w+)\[\]|List<(\w+)>", kind):
        element = collection[1] or collection[2]
        items = ", ".join(literal(element, name, item, base) for item in split(value))
        return f"{{{items}}}" if collection[1] else f"List.of({items})"
    if kind in ("String", "Path"):
        if (size := java_bytes(value)) > LONGEST_TEXT:
            raise RunError(
                f"{name} takes {size} bytes in Java, where an emoji takes 6 and the limit is "
                f"{LONGEST_TEXT}; pass it in a file"
            )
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
    if spec := FILE_IN_SPEC.fullmatch(value):
        file = spec[2].strip()
        for call in re.findall(r"\w+", spec[1].lower()):
            file = file[:-1].strip()
            file = file.rpartition(",")[0].strip() if call in ("shortened", "punctured") else file
        if not os.path.exists(base / file):  # noqa: PTH110 - It takes a name of any length.
            return value  # The library tells typed data from the name of a missing file.
        return value[: spec.start(2)] + str(base / file) + spec[2][len(file) :]
    looks_like_file = re.fullmatch(r"[^\n]{0,200}(\.\w{1,8}|/[^\n]{1,50})", value)
    if value and (is_path or (looks_like_file and (base / value).is_file())):
        return str(base / value)
    return value


def utf16(text: str) -> list[int]:
    return list(memoryview(text.encode("utf-16", "surrogatepass")).cast("H")[1:])


def java_bytes(text: str) -> int:
    return sum(1 if 0 < unit < 0x80 else 2 if unit < 0x800 else 3 for unit in utf16(text))


def quote(text: str) -> str:
    """A string literal in plain ASCII. A percent sign is escaped too, as it can start a magic."""
    return '"' + "".join(map(escape, utf16(text))) + '"'


def escape(unit: int) -> str:
    if chr(unit) in '"\\\n':
        return json.dumps(chr(unit))[1:-1]
    if unit > 126:
        return f"\\u{unit:04x}"
    return f"\\{unit:03o}" if unit < 32 or chr(unit) == "%" else chr(unit)
