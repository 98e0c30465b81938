"""Chapter 14 on a user's log."""

import binascii
import html
import random
import re

from conftest import render_with


def page(directory, log, **values):
    render_with(directory, "14", logFile=log, **values)
    return (directory / "14-your-own-traffic.html").read_text("utf-8")


def test_random_frames_lose_their_crc_and_gain_little(tmp_path):
    generator = random.Random(1)
    payloads = [generator.randbytes(generator.choice([4, 5])) for _ in range(1200)]
    rows = [
        f"{1_700_000_000 + i},{payload.hex()}{binascii.crc_hqx(payload, 0xFFFF):04x}\n"
        for i, payload in enumerate(payloads)
    ]
    log = tmp_path / "<b>noise.csv"
    log.write_text("time,frame\n" + "".join(rows) + "1700009999,4")

    # The name leaves the order in doubt, and the frames show that it is the other one.
    shown = page(tmp_path, log, crc="CRC-16/CCITT")
    outputs = html.unescape(shown[shown.index('<div class="output">') :])
    assert "the alarm gives 1.0 times fewer" in outputs
    assert "repeated. This log gains little" in outputs
    assert "taken off: CRC(16,0x1021)" in outputs
    assert "1200 frames, of 4 or 5 bytes" in outputs
    assert "cut last line: line 1202" in outputs
    assert "The high bit of each byte goes first" in outputs
    assert "<b>noise" not in shown


def test_the_things_to_try_and_a_key_that_counts_the_identifier_as_four_bytes(tmp_path):
    shown = html.unescape(page(tmp_path, "", keyBytes="5", p="0.1"))
    gain = re.search(r"a 3-byte key, the alarm gives ([\d.]+) times fewer", shown)
    assert gain and 10 <= float(gain[1]) <= 12
    assert "A 2-byte key predicts the first half best" in shown
    assert "At p = 0.1, the alarm gives an unknown gain" in shown
    assert "01 01 00 0B" in shown
    assert "00 00 01 01 00 0B" not in shown
