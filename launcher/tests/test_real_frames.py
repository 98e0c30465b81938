"""Chapter 13 on a reader's own data and code."""

import html
import random
import re

import pytest
from conftest import render_with

LOG_WARNING = "looks like a log of frames"


def shown(directory, data, **values):
    """The text of the chapter's outputs, for a file of these bytes."""
    file = directory / "data"
    file.write_bytes(data)
    values |= {"dataFile": file, "context": "0", "testBytes": "400"}
    render_with(directory, "13", **values)
    page = (directory / "13-real-frames.html").read_text("utf-8")
    outputs = re.findall(r'(?s)<div class="output">.*?(?=<div class="(?:prose|code)">)', page)
    return html.unescape(re.sub(r"<[^>]*>", "", " ".join(outputs)))


def test_a_log_and_a_disputed_bit_order_are_warned_of_above_the_figures(tmp_path):
    generator = random.Random(1)
    log = "".join(f"{generator.randbytes(8).hex()}\n" for _ in range(200))
    text = shown(tmp_path, log.encode(), code="CRC-16/CCITT(4 bytes)")
    above = text[: text.index("We send")]
    assert LOG_WARNING in above
    assert "chapter 14" in above
    assert re.search(r"Warning for CRC-16/CCITT.*bit order", above)


def test_a_code_that_is_no_crc_stops_being_flagged_where_its_weights_say(tmp_path):
    text = shown(tmp_path, bytes(range(256)) * 10, code="BCH(31,16)", bitOrder="low")
    assert "The low bit of each byte goes first" in text
    assert "Warning" not in text
    assert "too high a weight to be drawn" not in text
    # All payloads are equally likely, so S is A_7 = 155, from the published weights.
    odds = (0.01 / 0.99 / 155) ** (1 / 7)
    [said] = re.findall(r"only one in twenty at p = (\d\.\d+)", text)
    assert float(said) == pytest.approx(odds / (1 + odds), abs=0.005)
    assert "flags 0% of the errors of weight d at your p" in text


def test_errors_too_heavy_to_draw_leave_a_bound(tmp_path):
    text = shown(tmp_path, b"a plain text. " * 200, code="CRC-32(2 bytes)", p="0.2")
    assert re.search(r"list detector\s*at most", text)
    assert "With the list detector, the frame error rate is at most" in text
    assert "too high a weight to be drawn" in text
    assert LOG_WARNING not in text
