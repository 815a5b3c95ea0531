"""Gates in OpenQASM 3 (Cross et al., ACM Trans. Quantum Comput. 3, 12, 2022).

The language has no noise, so a comment beside each gate states it.
"""

from collections.abc import Iterator

from oneshot_core.io.circuits.gates import Gate


class QasmWriter:
    """Qubit q[i] is measured into c[i]. Nothing is measured twice."""

    comment = "//"
    guide = (
        "Keep a shot only if it passes every check. The delivered pair is left unmeasured.",
        "OpenQASM has no noise: the comments give the chances that the figures above assume.",
    )

    def opening(self, qubits: int) -> list[str]:
        """What comes before the gates."""
        return [
            "OPENQASM 3.0;",
            'include "stdgates.inc";',
            f"qubit[{qubits}] q;",
            f"bit[{qubits}] c;",
        ]

    def closing(self, a: int, b: int) -> list[str]:
        """Where the delivered pair is."""
        return [f"// delivered: q[{a}], q[{b}]"]

    def lines(self, gate: Gate) -> Iterator[str]:
        """One gate with its noise."""
        i, j = gate.qubits[0], gate.qubits[-1]
        a, b = f"q[{i}]", f"q[{j}]"

        def noise(kind: str) -> str:
            return f"  // {kind}: {gate.error:.15g}" if gate.error else ""

        match gate.name:
            case "pair":
                yield from (f"reset {a};", f"reset {b};", f"h {a};")
                yield f"cx {a}, {b};{noise('infidelity')}"
            case "wait":
                yield f"delay[{gate.seconds:.15g}s] {a};{noise('fully mixed')}"
            case "rx":
                yield f"rx({'' if gate.turns > 0 else '-'}pi / 2) {a};"
            case "cx":
                yield f"cx {a}, {b};{noise('fully mixed')}"
            case "h":
                yield f"h {a};"
            case "measure":
                yield f"c[{i}] = measure {a};{noise('misread')}"
            case "x_if" | "z_if":
                yield f"if (c[{i}]) {gate.name[0]} {b};"
            case "check":
                yield f"// check: c[{i}] == c[{j}]"
            case "herald":
                yield f"// heralded failure: {gate.error:.15g}"
            case "twirl":
                for _ in range(gate.turns):
                    yield from (f"s {a};", f"sdg {b};", f"h {a};", f"h {b};")
