"""Reading YAML within the limits, and writing it.

PyYAML is imported on need, since the page has to download it.
"""

import re
from collections.abc import Iterable
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.reading.draft import Attributes
from oneshot_core.io.reading.limits import Copier, check_depth, check_values

_KEPT_TYPES = ("tag:yaml.org,2002:merge", "tag:yaml.org,2002:null")
_HARMLESS_TAGS = re.compile(r"!|tag:yaml\.org,2002:(?:str|map|seq|float|null)")


def parse_yaml(text: str) -> Any:
    """Scalars stay text: YAML would read a node called NO as false, and one called 010 as 8."""
    import yaml

    safe: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    resolvers = {
        first: [each for each in found if each[0] in _KEPT_TYPES]
        for first, found in safe.yaml_implicit_resolvers.items()
    }
    loader = type("TextLoader", (safe,), {"yaml_implicit_resolvers": resolvers})
    try:
        _check_events(yaml.parse(text, loader))
        # The copy also parts what aliases share, so that one entry can change alone.
        return Copier().copy(yaml.load(text, loader))
    except yaml.MarkedYAMLError as error:
        where = f"Line {error.problem_mark.line + 1}" if error.problem_mark else "The file"
        raise NetworkError(f"{where} is not valid YAML: {str(error.problem)[:200]}.") from None
    except (yaml.YAMLError, ValueError, IndexError):
        raise NetworkError(
            "The file has a character or a value that YAML does not allow."
        ) from None


def _check_events(events: Iterable[Any]) -> None:
    """Count the values as they would be with every alias written out, before any is built."""
    sizes: dict[str, int] = {}
    opened: list[tuple[str | None, int]] = []
    count = 0
    for event in events:
        kind, line = type(event).__name__, event.start_mark.line + 1
        if (tag := getattr(event, "tag", None)) and not _HARMLESS_TAGS.fullmatch(tag):
            raise NetworkError(f"Line {line} has a YAML tag that Oneshot never follows. Remove it.")
        if kind == "AliasEvent":
            if event.anchor not in sizes:
                raise NetworkError(f"Line {line} has an alias of nothing, or of what holds it.")
            count += sizes[event.anchor]
        elif kind == "ScalarEvent":
            count += 1
            sizes[event.anchor] = 1
        elif kind in ("MappingStartEvent", "SequenceStartEvent"):
            sizes.pop(event.anchor, None)
            opened.append((event.anchor, count))
            count += 1
            check_depth(len(opened))
        elif kind in ("MappingEndEvent", "SequenceEndEvent"):
            anchor, before = opened.pop()
            sizes[anchor or ""] = count - before
        check_values(count)


def dump_yaml(document: Attributes) -> str:
    """In the order given, with no long line folded."""
    import yaml

    dumper: Any = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    try:
        text: str = yaml.dump(document, Dumper=dumper, sort_keys=False, width=2**30)
    except UnicodeError:
        # Half a surrogate pair, which only the dumper in Python can escape.
        text = yaml.safe_dump(document, sort_keys=False, width=2**30)
    return text
