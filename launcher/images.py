"""Puts a notebook's images inside its page."""

import base64
import html
import mimetypes
import re
import sys
from pathlib import Path
from urllib.parse import unquote

from nbformat import NotebookNode

from launcher import RunError

ATTACHMENT = re.compile(
    r"""(!\[[^\]]*\]\(\s*<?|\]:\s*|\bsrc\s*=\s*["']?)attachment:((?<=["'<]attachment:)[^"'>]+|[^\s)>]+)"""
)
CODE = r"(```.*?```|`[^`\n]*`)"
LINKED_IMAGE = re.compile(
    r"""(<img\b[^>]*?\ssrc\s*=\s*)(?!["']?data:)("[^"]*"|'[^']*'|[^\s>]+)""", re.IGNORECASE
)


def attach(notebook: NotebookNode, path: Path) -> None:
    """Replaces each reference to an attachment with its data."""
    for number, cell in enumerate(notebook.cells, 1):
        if cell.cell_type == "markdown":
            parts = re.split(CODE, cell.source, flags=re.DOTALL)
            place = f"{path.name}, cell {number}"
            parts[::2] = [
                with_data(part, cell.get("attachments", {}), place) for part in parts[::2]
            ]
            cell.source = "".join(parts)


def with_data(prose: str, attachments: dict[str, dict[str, str]], place: str) -> str:
    def data(reference: re.Match[str]) -> str:
        forms = attachments.get(reference[2]) or attachments.get(unquote(reference[2]))
        if not forms:
            raise RunError(f"{place} shows the attachment {reference[2]}, which the cell lacks")
        kind, content = next(iter(forms.items()))
        return f"{reference[1]}data:{kind};base64,{''.join(content.split())}"

    return ATTACHMENT.sub(data, prose)


def embed(page: str, path: Path) -> str:
    """Files are looked for from the notebook. Any other image stays a link, with a warning."""

    def data(image: re.Match[str]) -> str:
        link = html.unescape(image[2].strip("\"'"))
        file = path.parent / unquote(re.sub(r"^file://|[?#].*", "", link))
        kind = mimetypes.guess_type(file)[0] or ""
        try:
            if kind.startswith("image/"):
                return (
                    f'{image[1]}"data:{kind};base64,{base64.b64encode(file.read_bytes()).decode()}"'
                )
        except OSError:
            pass
        print(f"{path.name}: {link} is not an image file here, so it stays a link", file=sys.stderr)
        return image[0]

    return LINKED_IMAGE.sub(data, page)
