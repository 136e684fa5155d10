"""Bytes to text."""

import codecs
import re

from cie_site.core.errors import ReadError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # Before UTF-16's, which it begins with.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_OTHER_FORMATS = {
    b"%PDF-": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed file",
}
# No legacy encoding can be told by its bytes alone, but the words of a heading give one away.
_TELLING_WORDS = {
    "Shift_JIS": ("cp932", ("波長", "透過率", "反射率", "吸光度")),
    "GBK": ("gbk", ("波长", "透过率", "透射率", "反射率", "吸光度")),
    "Windows-1251": ("cp1251", ("волны", "ропускани", "тражени")),
}
# Each of those words has this, and Western text seldom does. A browser is spared their codecs.
_TWO_HIGH_BYTES = re.compile(rb"[\x80-\xff]{2}")
_LENGTH_JUDGED = 4096  # Enough of a file to tell text from anything else.
_MOST_CONTROLS = 0.02  # One byte in eight of a binary file is one. A text may have a stray or two.
_CONTROLS = frozenset(map(chr, range(32))) - frozenset("\t\n\r\f\x1a")


def _unicode_encoding(content: bytes) -> str:
    """The encoding that a byte-order mark or the zeros of UTF-16 show, or ""."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    # Digits in UTF-16 have a zero in every other byte.
    start = content[:_LENGTH_JUDGED]
    even, odd = start[::2].count(0), start[1::2].count(0)
    fills_one_side = max(even, odd) > len(start) / 4
    if fills_one_side and min(even, odd) < len(start) / 16:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _legacy_encoding(content: bytes) -> tuple[str, str]:
    """Its name, and Python's codec for it."""
    if _TWO_HIGH_BYTES.search(content):
        for name, (codec, words) in _TELLING_WORDS.items():
            if any(word.encode(codec) in content for word in words):
                return name, codec
    return "Windows-1252", "cp1252"


def decoded(content: bytes, notes: list[str]) -> str:
    """The text of a file, with every line ending in a line feed."""
    for start, kind in _OTHER_FORMATS.items():
        if content.startswith(start):
            raise ReadError(f"It is {kind}. Save the spectrum as CSV, or as a workbook.")
    if encoding := _unicode_encoding(content):
        text = content.decode(encoding, "replace")
    else:
        try:
            text = content.decode()
        except UnicodeDecodeError:
            name, codec = _legacy_encoding(content)
            text = content.decode(codec, "replace")
            notes.append(f"The text is not UTF-8, so it was read as {name}.")
    text = text.replace("\0", "").rstrip("\x1a")  # Instruments pad their fields with NULs.
    opening = text[:_LENGTH_JUDGED]
    if sum(map(_CONTROLS.__contains__, opening)) > 2 + _MOST_CONTROLS * len(opening):
        raise ReadError(
            "It is not text, nor a workbook. It may be an instrument's own binary format. "
            "Export the spectrum from its program as CSV."
        )
    for end in ("\r\r\n", "\r\n", "\r", "\u2028", "\x85"):
        text = text.replace(end, "\n")
    return text.replace("\ufeff", "")
