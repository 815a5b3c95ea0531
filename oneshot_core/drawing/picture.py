"""Networks and results as SVG, which is how Jupyter shows them."""

from collections.abc import Iterator

from oneshot_core.drawing.figure import (
    FONT_SIZE,
    Figure,
    Mark,
    box_width,
    extent,
    network_figure,
    shortened,
    text_width,
    tree_figure,
)
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.routing.result import Result
from oneshot_core.support.xml_text import escaped

_INK, _MUTED, _SWAP, _DISTILL = "#1b2230", "#667085", "#c8381f", "#1463c7"
# Attributes and not a style sheet, which would leak into the notebook around the picture.
_STROKES = {
    "pair": f'stroke="{_MUTED}" stroke-width="1.4"',
    "unentangled": f'stroke="{_MUTED}" stroke-width="1.4" stroke-dasharray="1.5 4"',
    "unused": 'stroke="#c4cad4"',
    "spent": f'stroke="{_INK}" stroke-width="2.4"',
    "swap": f'stroke="{_SWAP}" stroke-width="1.6"',
    "distill": f'stroke="{_DISTILL}" stroke-width="1.6" stroke-dasharray="5 3"',
    "leaf": f'stroke="{_MUTED}"',
}
_MARGIN = 24
_MOST_LEAVES = 16


def network_svg(network: Network) -> str:
    """The nodes, and the edges with their fidelities."""
    size = f"{wording.counted(len(network.nodes), 'node')}, "
    size += wording.counted(len(network.edges), "edge")
    caption = f"{shortened(network.name, 60)}: {size}" if network.name else size
    return _stacked([caption, network_figure(network)])


def result_svg(result: Result) -> str:
    """The edges that a result spends, and its operation tree if that is small enough to read."""
    network, spent = result.network, result.schedule.edges
    ends = "–".join(shortened(network.node(end).name) for end in (result.source, result.target))
    parts: list[str | Figure] = [
        f"{ends} by {result.strategy} ({result.status}): fidelity {result.fidelity:.4f}, "
        f"success probability {result.success_probability:.3g}",
        *([f"On {wording.hardware(network)}."] if network.has_hardware else []),
        network_figure(network, (result.source, result.target), spent),
    ]
    if 1 < len(spent) <= _MOST_LEAVES:
        parts += ["Swaps are red and solid, distillations blue and dashed."]
        parts += [tree_figure(network, result.schedule)]
    return _stacked(parts)


def _stacked(parts: list[str | Figure]) -> str:
    """Captions and figures, centred one below the other. The first part is the title."""
    boxes = [_box(part) for part in parts]
    width = max((high - low).real for low, high in boxes) + 2 * _MARGIN
    body, top = [], _MARGIN * 0.7
    for part, (low, high) in zip(parts, boxes, strict=True):
        shift = complex((width - (high + low).real) / 2, top - low.imag)
        inner = _text(0j, part, _INK) if isinstance(part, str) else "\n".join(_drawn(part))
        body.append(f'<g transform="translate({_xy(shift)})">\n{inner}\n</g>')
        top += (high - low).imag + _MARGIN * 0.7
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width:.0f}" '
        f'height="{top:.0f}" viewBox="0 0 {width:.0f} {top:.0f}" text-anchor="middle" '
        f'font-family="Helvetica, Arial, sans-serif" font-size="{FONT_SIZE}">\n'
        f"<title>{escaped(str(parts[0]))}</title>\n"
        '<rect width="100%" height="100%" fill="#fff"/>\n' + "\n".join(body) + "\n</svg>\n"
    )


def _box(part: str | Figure) -> tuple[complex, complex]:
    if isinstance(part, str):
        half = complex(text_width(part), FONT_SIZE) / 2
        return -half, half
    return extent(part)


def _drawn(figure: Figure) -> Iterator[str]:
    for start, end, middle, style, _ in sorted(figure.strokes, key=lambda s: s.style == "spent"):
        a, b = figure.marks[start].point, figure.marks[end].point
        curve = f"M{_xy(a)}Q{_xy(2 * middle - (a + b) / 2)} {_xy(b)}"
        yield f'<path d="{curve}" fill="none" {_STROKES[style]}/>'
    for stroke in figure.strokes:
        if stroke.text:
            yield _label(stroke.middle, stroke.text, _INK if stroke.style == "spent" else _MUTED)
    for mark in figure.marks:
        yield from _marked(mark, figure.radius)


def _marked(mark: Mark, radius: float) -> Iterator[str]:
    x, y = mark.point.real, mark.point.imag
    if mark.is_box:
        width = box_width(mark.note)
        box = f'x="{x - width / 2:.1f}" y="{y - 18:.1f}" width="{width:.1f}" height="36" rx="5"'
        yield f'<rect {box} fill="#fff" {_STROKES[mark.style]}/>'
        yield _text(mark.point - 7j, mark.text, _INK) + _text(mark.point + 8j, mark.note, _MUTED)
        return
    fill = _INK if mark.style == "end" else "#fff"
    yield f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" fill="{fill}" stroke="{_INK}"/>'
    if mark.text:
        yield _text(mark.point, mark.text, "#fff" if mark.style == "end" else _INK)
    if mark.note:
        yield _label(mark.point + 1j * (radius + FONT_SIZE * 0.7), mark.note, _INK)


def _label(centre: complex, text: str, colour: str) -> str:
    return _text(
        centre,
        text,
        colour,
        ' stroke="#fff" stroke-width="5" stroke-linejoin="round" paint-order="stroke"',
    )


def _text(centre: complex, text: str, colour: str, more: str = "") -> str:
    where = f'x="{centre.real:.1f}" y="{centre.imag + FONT_SIZE * 0.35:.1f}"'
    return f'<text {where} fill="{colour}"{more}>{escaped(text)}</text>'


def _xy(point: complex) -> str:
    return f"{point.real:.1f} {point.imag:.1f}"
