"""Adjacency lists: a node, and then its neighbours."""

import re
from collections import Counter
from collections.abc import Iterator

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.tables.brackets import entries, is_dict
from oneshot_core.io.formats.tables.header import is_number
from oneshot_core.io.formats.tables.rows import Row, split_rows
from oneshot_core.io.formats.tables.shape import FIRST_TWO, Samples, is_value
from oneshot_core.io.reading.draft import Attributes, Draft, Likely
from oneshot_core.io.reading.limits import check_values
from oneshot_core.io.reading.numbers import is_blank, is_fraction, look_like_fidelities, typed
from oneshot_core.model.network import check_size
from oneshot_core.model.wording import counted

# A node, its line, and its neighbours with their attributes.
_Entry = tuple[str, int, list[tuple[str, Attributes]]]

_NETWORKX = re.compile(r"#[^\n]*+\n# GMT ")
_LGL_NODE = re.compile(r"^# (\S++)[ \t]*+$", re.MULTILINE)
_COLON = re.compile(r"([^:{]++):(?:\s(.*))?")
_RELATIONS = {"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "interacts", "interacts with"}


def read_adjacency(text: str, samples: Samples, draft: Draft) -> str | None:
    """Read the text if it is such a list, and return its delimiter."""
    delimiter = max(samples, key=lambda each: _share_split(samples[each]))
    sample = [row.cells for row in samples[delimiter] if not row.comment]
    is_chosen = draft.options.table == "adjacency"
    lines = (row for row in split_rows(text, delimiter) if not row.comment)
    rows = (row for row in lines if row.line > (draft.options.header_line or 0))
    kind = "an adjacency list"
    if not sample:
        return None
    if _is_multiline(sample):
        found = _multiline(rows)
    elif _LGL_NODE.match(text) and all(_is_lgl(cells) for cells in sample):
        found, kind = _lgl(text, rows), "LGL"
    elif _COLON.fullmatch(delimiter.join(sample[0])) and _has_colons(sample, delimiter):
        found = _with_colons(rows, delimiter)
    elif _is_sif(sample):
        found, kind = _sif(rows), "SIF"
    elif is_chosen or _NETWORKX.match(text) or _is_plain(sample):
        found = ((r.cells[0], r.line, [(c, {}) for c in r.cells[1:] if c]) for r in rows)
    else:
        return None
    if draft.preview:
        draft.preview.table = "adjacency"
    if not is_chosen:
        could_be_edges = all(len(cells) > 1 and not is_dict(cells[1]) for cells in sample)
        draft.note(f"Read the file as {kind}.", *[FIRST_TWO] * could_be_edges)
    _fill(found, draft)
    return delimiter


def _share_split(sample: list[Row]) -> bool:
    rows = [row.cells for row in sample if not row.comment]
    return 4 * sum(len(cells) > 1 for cells in rows) >= len(rows)


def _fill(found: Iterator[_Entry], draft: Draft) -> None:
    nodes: dict[str, Attributes] = {}
    for name, line, neighbours in found:
        for each in (name, *(other for other, _ in neighbours)):
            nodes.setdefault(each, {"id": each})
        draft.edges += [values | {"source": name, "target": other} for other, values in neighbours]
        draft.lines += [line] * len(neighbours)
        check_size(len(nodes), len(draft.edges))
    draft.nodes = list(nodes.values())
    # A list may name an edge at both its ends, or only some edges so.
    ends = {(edge["source"], edge["target"]) for edge in draft.edges}
    draft.directed = any(a != b and (b, a) in ends for a, b in ends) or None
    if look_like_fidelities(edge.get("column 2") for edge in draft.edges):
        draft.likely = Likely("column 2", False, "Its weights were read as fidelities.")


def _is_multiline(rows: list[list[str]]) -> bool:
    """networkx writes a node and its degree, and then a line for each neighbour."""
    heads = [cells for cells in rows if not is_dict(cells[-1])]
    counted_heads = all(len(cells) > 1 and cells[-1].isdecimal() for cells in heads)
    return (
        counted_heads and heads[:1] == rows[:1] and any(len(c) == 2 and is_dict(c[1]) for c in rows)
    )


def _multiline(rows: Iterator[Row]) -> Iterator[_Entry]:
    values = 0
    for head in rows:
        degree = typed(head.cells[-1])
        if not isinstance(degree, int):
            raise NetworkError(f"Line {head.line} should have a node and its number of neighbours.")
        yield " ".join(head.cells[:-1]), head.line, []
        for _ in range(degree):
            if (row := next(rows, None)) is None or not is_dict(row.cells[-1]):
                raise NetworkError(
                    f"Line {head.line} announces {counted(degree, 'neighbour')}, and fewer follow."
                )
            attributes = entries(row.cells[-1])
            check_values(values := values + len(attributes))
            yield " ".join(head.cells[:-1]), row.line, [(" ".join(row.cells[:-1]), attributes)]


def _is_lgl(cells: list[str]) -> bool:
    """igraph's LGL has a node after #, and then a neighbour and its weight on each line."""
    return len(cells) == 1 or (len(cells) == 2 and (is_fraction(cells[1]) or cells[1] == "1"))


def _lgl(text: str, rows: Iterator[Row]) -> Iterator[_Entry]:
    lines, name, done = text.split("\n"), "", 0
    check_values(len(lines))
    for row in (*rows, Row(len(lines) + 1, [], False)):
        for number in range(done, row.line - 1):
            if node := _LGL_NODE.fullmatch(lines[number]):
                yield (name := node[1]), number + 1, []
        done = row.line
        if row.cells:
            weight = {"column 2": typed(row.cells[1])} if row.cells[1:] else {}
            yield name, row.line, [(row.cells[0], weight)]


def _has_colons(rows: list[list[str]], delimiter: str) -> bool:
    return all(_COLON.fullmatch(delimiter.join(cells)) for cells in rows)


def _with_colons(rows: Iterator[Row], delimiter: str) -> Iterator[_Entry]:
    """As people write it: "A: B, C"."""
    for row in rows:
        name, colon, rest = delimiter.join(row.cells).partition(":")
        neighbours = [cell.strip(" []'\",") for cell in rest.split(delimiter)]
        if not colon or any(is_fraction(word.strip("()")) for word in rest.split()):
            raise NetworkError(
                f"Line {row.line} is not a node, a colon and its neighbours. To give values, write "
                "one edge a row: source, target, fidelity."
            )
        yield name.strip(" '\""), row.line, [(cell, {}) for cell in neighbours if cell]


def _is_sif(rows: list[list[str]]) -> bool:
    """Cytoscape's SIF has a word for the relation between a node and its neighbours."""
    full = [cells for cells in rows if len(cells) > 1]
    if not full or any(len(cells) < 3 for cells in full):
        return False
    relations = {cells[1] for cells in full}
    heads, tails = {cells[0] for cells in full}, {cell for cells in full for cell in cells[2:]}
    if any(is_value(cell) and not cell.isdecimal() for cell in tails):
        return False
    if relations <= _RELATIONS:
        return True
    is_word = all(any(map(str.isalpha, relation)) for relation in relations)
    are_few = 2 * len(relations) <= len(full) and relations.isdisjoint(heads | tails)
    is_index = len(heads) == len(full) and all(map(is_number, heads)) != all(map(is_number, tails))
    return is_word and are_few and not is_index and not heads.isdisjoint(tails)


def _sif(rows: Iterator[Row]) -> Iterator[_Entry]:
    for row in rows:
        yield row.cells[0], row.line, [(c, {"interaction": row.cells[1]}) for c in row.cells[2:]]


def _is_plain(rows: list[list[str]]) -> bool:
    """Each node heads one row, and what follows the second cell names nodes too."""
    heads = {cells[0] for cells in rows}
    cells_after = [cell for cells in rows for cell in cells[1:] if cell]
    if len(heads) < len(rows) or any(is_value(c) and not c.isdecimal() for c in cells_after):
        return False
    further = [cell for cells in rows for cell in cells[2:] if not is_blank(cell)]
    is_closed = heads.issuperset(cells_after)
    if len({len(cells) for cells in rows[len(rows[0]) == 1 :]}) > 1:
        names = heads | {cells[1] for cells in rows if cells[1:]}
        return is_closed or (bool(further) and 2 * sum(c in names for c in further) >= len(further))
    if not further or not is_closed:
        return False
    arcs = Counter((cells[0], cell) for cells in rows for cell in cells[1:])
    is_mutual = all(a != b and arcs[b, a] == count for (a, b), count in list(arcs.items()))
    return is_mutual or not any(map(is_number, further))
