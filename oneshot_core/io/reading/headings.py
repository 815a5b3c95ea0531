"""What the name of a column or an attribute means."""

import re
from functools import lru_cache

# Matched against a heading's letters and digits, in lower case, less any note in brackets.
_KINDS = "node|vertex|site|city|station|router|repeater|host"
_NOUN = f"(?:{_KINDS})?(?:id|name)?"
_THING = f"(?:{_KINDS}|end|endpoint|point|stack)(?:id|name)?"
_CLEAR = {
    "source": f"{_THING}(?:1|a|u|i|from|source)|id1|n1|v1|aend"
    f"|(?:source|src|from|start|origin|sender|first){_NOUN}",
    "target": f"{_THING}(?:2|b|v|j|z|to|target)|id2|n2|v2|[bz]end"
    f"|(?:target|tgt|to|end|destination|dest|dst|sink|receiver|second){_NOUN}",
    "fidelity": "(?:edge|link|pair|bell|mean|initial|raw|entanglement)?(?:fidelity|fidelities|fid)"
    "(?:f|pct|percent|percentage|inpercent|in)?|f|f0",
    "sigma": "sigma|σ|(?:fidelity)(?:sigma|sd|std)",
    "id": "(?:edge|link)?id",
    "source_label": "sourcelabel",
    "target_label": "targetlabel",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _CLEAR.items()}
_NOTE = re.compile(r"[(\[][^)\]]*[)\]]?")
_LENGTH = re.compile(
    r"(?:link|edge|fibre|fiber)?(?:length|len|distance|dist)(?:in)?(km|m|metres|meters|)|(km)"
)
_LONGEST = 60


def plain_heading(heading: str) -> str:
    """Its letters and digits, in lower case, less any note in brackets."""
    return "".join(filter(str.isalnum, _NOTE.sub("", heading[:_LONGEST]))).lower()


@lru_cache(maxsize=1024)
def role_of(heading: str) -> str | None:
    """Which of our attributes a column holds, if its heading says."""
    plain = plain_heading(heading)
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(plain)), None)


@lru_cache(maxsize=1024)
def length_unit(heading: str) -> str | None:
    """For a heading that names a length: "km", "m", or "" if it gives no unit."""
    found = _LENGTH.fullmatch("".join(filter(str.isalnum, heading[:_LONGEST])).lower())
    if not found:
        return None
    return found[2] or ("m" if found[1].startswith("m") else found[1])


def in_percent(heading: str) -> bool:
    """Whether a heading says that its numbers are percentages."""
    return re.search("%|percent|pct", heading, re.IGNORECASE) is not None
