"""From a file's bytes to its text."""

import codecs
import re
import unicodedata

from oneshot_core.errors import NetworkError, OptionError
from oneshot_core.io.reading.draft import Draft
from oneshot_core.support.checks import shown

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "an old or encrypted workbook. Save it as .xlsx or CSV, with no password",
    b"\x1f\x8b": "compressed. Unpack it first",
    b"\x93NUMPY": "a binary NumPy array. Write it with numpy.savetxt",
    b"\x80\x04\x95": "a Python pickle, which is not safe to open. Write the graph as GraphML",
    b"\x80\x05\x95": "a Python pickle, which is not safe to open. Write the graph as GraphML",
    b"PAR1\x15": "a Parquet table. Write it as CSV",
    b"MATLAB 5.0 MAT": "MATLAB's binary data. Write the matrix with writematrix",
    b"%PDF-": "a PDF document, not a network",
    b"\x89PNG": "a picture, not a network",
    b"\xff\xd8\xff": "a picture, not a network",
}
_DECLARED = re.compile(rb"""<\?xml[^>]{0,80}encoding=["']([\w.-]{1,40})""")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")

# In order of preference, for text that reads equally well in several.
_CODE_PAGES = {
    "cp1252": "Western European (Windows-1252)",
    "cp1250": "Central European (Windows-1250)",
    "cp1251": "Cyrillic (Windows-1251)",
    "mac_roman": "Western European (Mac Roman)",
    "cp850": "Western European (DOS 850)",
}
_WORD = re.compile(rb"[A-Za-z\x80-\xff]{1,40}")
_SAMPLE = 200_000


def decode(data: bytes, draft: Draft) -> str:
    """The text, with plain line ends. A code page that had to be inferred gets a notice."""
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise NetworkError(f"The file is {what}.")
    if encoding := draft.options.encoding or _marked_encoding(data):
        draft.encoding = encoding
        text = _decode_as(data, encoding)
    else:
        try:
            text, draft.encoding = data.decode(), "utf-8"
        except UnicodeDecodeError as error:
            text = _decode_legacy(data, error.start, draft)
    # DOS ends a file with Ctrl+Z, and joined files repeat their byte-order mark.
    text = text.rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")
    text = text.lstrip("\ufeff").replace("\n\ufeff", "\n")
    if text.startswith("```"):
        # Pasted from Markdown. The fence's line stays, empty, so that line numbers hold.
        text = "\n" + text.partition("\n")[2].rstrip().removesuffix("```")
    if "\0" in text or len(_CONTROL.findall(text, 0, 1000)) > 20:
        line = text.count("\n", 0, max(0, text.find("\0"))) + 1
        raise NetworkError(f"The file is not text: line {line} holds binary data.")
    return text


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    for zeros, others, encoding in ((1, 0, "utf-16-le"), (0, 1, "utf-16-be")):
        if head[zeros::2].count(0) > len(head) / 4 > 4 * head[others::2].count(0):
            return encoding
    declared = _DECLARED.match(data)
    # Editors save as UTF-8, or in their code page, and leave the declaration as it was.
    if declared and not declared[1].lower().startswith(b"utf"):
        return declared[1].decode()
    return None


def _decode_as(data: bytes, encoding: str) -> str:
    try:
        # These two are for host names, and take quadratic time.
        if codecs.lookup(encoding).name in ("punycode", "idna"):
            raise LookupError(encoding)
        return data.decode(encoding)
    except UnicodeError as error:
        before = data[: getattr(error, "start", 0)]
        line = before.count(b"\n") + 1
        raise NetworkError(f"Line {line} is not valid {encoding} text.") from None
    except (LookupError, TypeError, ValueError):
        raise OptionError(f"Unknown encoding {shown(encoding)}.") from None


def _decode_legacy(data: bytes, first: int, draft: Draft) -> str:
    line = data.count(b"\n", 0, first) + 1
    sample = data[max(0, first - _SAMPLE) : first + _SAMPLE]
    words = [word for word in dict.fromkeys(_WORD.findall(sample)) if not word.isascii()][:500]
    as_utf8 = [word.decode(errors="replace") for word in words]
    if 2 * sum("\ufffd" not in word for word in as_utf8) >= len(words):
        raise NetworkError(f"Line {line} is not UTF-8, as the rest is. Save the file as UTF-8.")
    page = min(_CODE_PAGES, key=lambda p: sum(_oddity(w.decode(p, "replace")) for w in words))
    example = next(w for w, text in zip(words, as_utf8, strict=True) if "\ufffd" in text)
    draft.encoding = page
    draft.note(
        f"The file is not UTF-8, so it was read as {_CODE_PAGES[page]}: line {line} has "
        f"{shown(example.decode(page, 'replace'))}. If that is wrong, choose the encoding."
    )
    # Latin-1 gives every byte its own character, so different names stay different.
    return codecs.charmap_decode(data, "strict", _table(page))[0]


def _table(page: str) -> str:
    return "".join(bytes([byte]).decode(page, "ignore") or chr(byte) for byte in range(256))


def _oddity(word: str) -> int:
    """How unlike a real word this is: symbols inside it, mixed alphabets, or accents only."""
    letters = [character for character in word if character.isalpha()]
    alphabets = {unicodedata.name(letter, "?").split()[0] for letter in letters}
    symbols = sum(not c.isalpha() and c not in "’‘“”–—\xa0" for c in word) if letters else 0
    accents_only = alphabets == {"LATIN"} and len(letters) > 2 and not any(map(str.isascii, word))
    late_capital = not word.isupper() and any(c.isupper() and not c.isascii() for c in word[1:])
    return (
        3 * word.count("\ufffd") + symbols + 2 * (len(alphabets) > 1) + accents_only + late_capital
    )
