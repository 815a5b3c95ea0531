"""The parameters of the machines at the nodes."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from typing import Any

from oneshot_core.errors import NetworkError, OneshotError, OptionError
from oneshot_core.support.checks import number, shown

PROTOCOLS = ("bbpssw", "dejmps")


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Hardware:
    """The noise and the timing of a network's nodes. The defaults are the paper's perfect ones.

    Parameters
    ----------
    gate_error : float
        The probability that a CNOT leaves its two qubits fully mixed: 4/3 of a published average
        gate infidelity.
    readout_error : float
        The probability, up to ½, that a measured bit is reported wrongly.
    swap_success : float
        The probability that a swap succeeds. Linear optics gives ½.
    coherence_time : float or None
        A qubit held for t seconds is fully mixed with probability 1 − exp(−t/T). None never decays.
    gate_time : float
        The seconds that one operation's gates and readout take.
    protocol : str
        "bbpssw" twirls every output to a Werner pair, and "dejmps" never twirls.

    Examples
    --------
    >>> Hardware(gate_error=0.01, protocol="dejmps")
    Hardware(gate_error=0.01, protocol='dejmps')
    """

    gate_error: float = 0.0
    readout_error: float = 0.0
    swap_success: float = 1.0
    coherence_time: float | None = None
    gate_time: float = 0.0
    protocol: str = "bbpssw"

    def __post_init__(self) -> None:
        for name in PARAMETERS:
            object.__setattr__(self, name, _checked(name, name, getattr(self, name), OptionError))

    def to_dict(self) -> dict[str, Any]:
        """The parameters that differ from their defaults."""
        values = ((each.name, getattr(self, each.name), each.default) for each in fields(self))
        return {name: value for name, value, default in values if value != default}

    def overridden(self, overrides: Mapping[str, Any]) -> "Hardware":
        """The hardware of a node that has these values of its own."""
        return replace(self, **overrides) if overrides else self

    def __repr__(self) -> str:
        return f"Hardware({', '.join(f'{k}={v!r}' for k, v in self.to_dict().items())})"


PARAMETERS = tuple(each.name for each in fields(Hardware))
# Both ends of a distillation must follow one protocol.
NODE_PARAMETERS = tuple(name for name in PARAMETERS if name != "protocol")

_HIGHEST = {"gate_error": 1.0, "readout_error": 0.5, "swap_success": 1.0}


def checked_parameters(owner: str, given: object, known: tuple[str, ...]) -> dict[str, Any]:
    """The parameters that a document gives for the network or for a node, which is `owner`."""
    if not isinstance(given, Mapping):
        raise NetworkError(f"{owner}: the hardware must be an object, not {shown(given)}.")
    for name in given:
        if name in PARAMETERS and name not in known:
            raise NetworkError(f"{owner}: the {name} can be set only for the whole network.")
        if name not in known:
            raise NetworkError(
                f"{owner}: unknown hardware parameter {shown(name)}. "
                f"Choose from: {', '.join(known)}."
            )
    return {name: _checked(f"{owner}: {name}", name, v, NetworkError) for name, v in given.items()}


def _checked(what: str, name: str, value: object, error: type[OneshotError]) -> Any:
    if name == "protocol":
        if not isinstance(value, str) or value not in PROTOCOLS:
            raise error(f"{what} must be {' or '.join(PROTOCOLS)}, not {shown(value)}.")
        return value
    if name == "coherence_time" and (value is None or value == math.inf):
        return None
    checked = number(what, value, 0, _HIGHEST.get(name, math.inf), error)
    if checked == 0 and name in ("swap_success", "coherence_time"):
        raise error(f"{what} must be more than 0.")
    return checked


PERFECT = Hardware()
