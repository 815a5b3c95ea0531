"""Telling the kinds of YAML apart."""

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.simulators import netqasm, sequence, squidasm
from oneshot_core.io.formats.simulators.yaml_text import parse_yaml
from oneshot_core.io.reading.draft import Draft


def read(text: str, draft: Draft) -> None:
    """Each kind is known by its keys."""
    document = parse_yaml(text)
    for simulator in (squidasm, netqasm, sequence):
        if isinstance(document, dict) and simulator.describes(document):
            simulator.read(document, draft)
            return
    raise NetworkError(
        'This is YAML, but has neither the "stacks" of SquidASM nor the "links" of NetQASM. '
        "Write other networks as JSON."
    )
