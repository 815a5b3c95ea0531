"""Gates in Stim's language (Gidney, Quantum 5, 497, 2021)."""

from collections.abc import Iterator

from oneshot_core.io.circuits.gates import Gate


class StimWriter:
    """It counts the results, since Stim refers to each by its distance from the latest."""

    comment = "#"
    guide = (
        "A shot succeeds if no detector fires. Observables 0 and 1 are the XX and ZZ of the",
        "delivered pair, so the fidelity is the share of successful shots in which neither flips.",
    )

    def __init__(self) -> None:
        self._count = 0
        self._results: dict[int, int] = {}

    def opening(self, qubits: int) -> list[str]:
        """What comes before the gates."""
        return []

    def closing(self, a: int, b: int) -> list[str]:
        """A perfect Bell measurement of the delivered pair."""
        return [
            f"MPP X{a}*X{b} Z{a}*Z{b}",
            "OBSERVABLE_INCLUDE(0) rec[-2]",
            "OBSERVABLE_INCLUDE(1) rec[-1]",
        ]

    def lines(self, gate: Gate) -> Iterator[str]:
        """One gate with its noise."""
        a, b, error = gate.qubits[0], gate.qubits[-1], gate.error
        match gate.name:
            case "pair":
                yield from (f"H {a}", f"CX {a} {b}")
                yield from _noise("DEPOLARIZE1", error, b)
            case "wait":
                # One of the four Paulis that mix a qubit fully is the identity.
                yield f"# Qubit {a} waits {gate.seconds:.6g} s."
                yield from _noise("DEPOLARIZE1", error * 3 / 4, a)
            case "rx":
                yield f"{'SQRT_X' if gate.turns > 0 else 'SQRT_X_DAG'} {a}"
            case "cx":
                yield f"CX {a} {b}"
                yield from _noise("DEPOLARIZE2", error * 15 / 16, a, b)
            case "h":
                yield f"H {a}"
            case "measure":
                self._results[a] = self._count
                self._count += 1
                yield f"M({error:.15g}) {a}" if error else f"M {a}"
            case "x_if" | "z_if":
                yield f"C{gate.name[0].upper()} {self._result(a)} {b}"
            case "check":
                yield f"DETECTOR {self._result(a)} {self._result(b)}"
            case "herald":
                self._count += 1
                yield from (f"MPAD({error:.15g}) 0", "DETECTOR rec[-1]")
            case "twirl":
                for _ in range(gate.turns):
                    yield from (f"S {a}", f"S_DAG {b}", f"H {a} {b}")

    def _result(self, qubit: int) -> str:
        return f"rec[{self._results[qubit] - self._count}]"


def _noise(channel: str, chance: float, *qubits: int) -> list[str]:
    return [f"{channel}({chance:.15g}) {' '.join(map(str, qubits))}"] if chance else []
