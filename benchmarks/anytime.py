"""Running anytime searches on the Zoo, by processor time, so that other load does not count."""

import json
import time
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

from oneshot_core import Network
from oneshot_core.topologies.zoo import zoo_network

T = TypeVar("T")

_ZOO = Path(__file__).parent.parent / "tests" / "cases" / "zoo.jsonl"


def zoo_pairs() -> dict[str, Network]:
    """The Zoo's test cases, by name, with the lengths of their links."""
    networks = {}
    for case in map(json.loads, _ZOO.read_text().splitlines()):
        links = zoo_network(case["name"], fidelity=1).edges
        lengths = {frozenset((edge.source, edge.target)): edge.km for edge in links}
        for edge in case["network"]["edges"]:
            edge["km"] = lengths[frozenset((edge["source"], edge["target"]))]
        networks[case["name"]] = Network.from_dict(case["network"])
    return networks


def last_within(answers: Iterator[T], seconds: float) -> T:
    """The last answer that comes in time, or else the first."""
    deadline = time.process_time() + seconds
    last = next(answers)
    for answer in answers:
        if time.process_time() > deadline:
            break
        last = answer
    return last


def share(count: int, total: int) -> str:
    """'81.3% (165 of 203)'."""
    return f"{count / total:.1%} ({count} of {total})"
