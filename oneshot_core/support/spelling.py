"""Different spellings of one name."""

import re
import unicodedata

# A table with a gap in it turns whole numbers into floats, and numpy.savetxt writes all so.
_WHOLE_FLOAT = re.compile(r"-?(?:0|[1-9][0-9]{0,14})\.0*|-?[0-9]\.[0-9]{6,20}e\+[01][0-9]")
_NUMPY_NUMBER = re.compile(r"np\.\w{1,12}\(([-0-9.]{1,30})\)")
_INVISIBLE = dict.fromkeys(map(ord, "\xad\u200b\u200e\u200f\u2060\ufeff"))


def plain_spelling(name: str) -> str:
    """What all spellings of a name share: composed accents, single spaces, and 1 for 1.0.

    >>> [plain_spelling(name) for name in ("1.0", "1.10", "007", "(0,1)", "New  York")]
    ['1', '1.10', '007', '(0, 1)', 'New York']
    """
    name = " ".join(unicodedata.normalize("NFC", name).translate(_INVISIBLE).split())
    name = _NUMPY_NUMBER.sub(r"\1", name)
    if _WHOLE_FLOAT.fullmatch(name) and float(name).is_integer():
        return str(int(float(name)))
    if name.startswith("(") and name.endswith(")"):
        return re.sub(", ?", ", ", name).replace(", )", ",)")
    return name
