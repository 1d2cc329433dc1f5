"""Which encoding a text file is in."""

import codecs
import re

from epiwaves.reading.source import BLOCK, Source
from epiwaves.support.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_STRAY = re.compile("[\udc80-\udcff]")
# Western text has its accents one or two at a time. Longer runs, or bytes that cp1252 lacks or keeps
# for punctuation, belong to another script.
_OTHER_SCRIPT = re.compile(
    "[^\0-\x7f]{3,}|[\udc81\udc8d\udc8f\udc90\udc9d]|(?:[\udc82-\udc9f][@-~\udc80-\udcff]){2}"
)
_AS_CP1252 = "epiwaves-cp1252"


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(_AS_CP1252, _as_cp1252)


def find_encoding(source: Source, notes: list[str]) -> tuple[str, str]:
    """The encoding and the error handler with which to decode the file."""
    head = source.head
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding, "strict"
    for encoding, high, low in (("utf-16-le", head[1::2], head[::2]), ("utf-16-be", head[::2], head[1::2])):
        if high.count(0) > 0.6 * len(high) and low.count(0) < 0.1 * len(low):
            return encoding, "strict"
    if len(re.findall(rb"[\x00-\x08\x0e-\x19]", head)) > 0.08 * len(head):
        raise InputError(f"{source.path} is a binary file, not a table. Save the table as CSV or xlsx.")
    if _has_western_bytes(source):
        notes.append("Bytes that are not UTF-8 were read as Western European, cp1252 (--encoding).")
    return "utf-8", _AS_CP1252


def _has_western_bytes(source: Source) -> bool:
    """Whether any byte is not UTF-8. Other scripts' code pages cannot be told apart, and are refused."""
    decoder = codecs.getincrementaldecoder("utf-8")("surrogateescape")
    found, lines = False, 1
    with source.open() as stream:
        while block := stream.read(BLOCK):
            text = decoder.decode(block)
            if not text.isascii() and _STRAY.search(text):
                found = True
                if run := next((r for r in _OTHER_SCRIPT.finditer(text) if _STRAY.search(r[0])), None):
                    line = lines + text.count("\n", 0, run.start())
                    raise InputError(
                        f"Line {line} of {source.path} is neither UTF-8 nor Western European text. "
                        "Name its encoding, as in --encoding cp1251 (Cyrillic), gbk (Chinese), "
                        "cp932 (Japanese), cp949 (Korean) or cp1252, or save it as UTF-8."
                    )
            lines += text.count("\n")
    return found
