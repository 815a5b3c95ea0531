"""The network, a route and an operation tree as LaTeX documents, each around one TikZ picture."""

from collections.abc import Iterator

from oneshot_core.drawing.figure import Figure, extent, network_figure, tree_figure
from oneshot_core.drawing.latex import to_latex
from oneshot_core.drawing.layout.spacing import corners
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair

_CM_PER_PIXEL = 0.022
# A paper's column is 8.6 cm wide. Type keeps its size, so a figure is laid out to fit.
_COLUMN_CM = 8.3
_COLUMN = _COLUMN_CM / _CM_PER_PIXEL
# TeX cannot measure more than 575 cm.
_LARGEST_CM = 400

# The page is cropped by hand, since small TeX installations lack the standalone class.
_OPENING = r"""\documentclass{article}
\usepackage[T1]{fontenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage{tikz}
\newsavebox{\drawing}
\begin{document}
\begin{lrbox}{\drawing}"""
_CLOSING = r"""\end{lrbox}
% A page of the picture's size.
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\dimexpr\wd\drawing+8pt\relax \pdfpageheight=\dimexpr\ht\drawing+8pt\relax
\hoffset=\dimexpr4pt-1in\relax \voffset=\hoffset
\shipout\box\drawing
\end{document}"""
_NETWORK_STYLES = r"""
  relay/.style={circle, draw, fill=white, inner sep=0pt, minimum size=SIZEcm},
  end/.style={relay, fill=black, text=white},
  pair/.style={draw=black!60, semithick},
  unentangled/.style={pair, dotted},
  unused/.style={draw=black!45, thin},
  spent/.style={draw=black, line width=1.4pt},
  fidelity/.style={fill=white, inner sep=1pt, font=\scriptsize},"""
_TREE_STYLES = r"""
  leaf/.style={draw=black!60, fill=white, rounded corners=2pt, inner sep=3pt, align=center},
  swap by/.style={draw=red!80!black, thick},
  distill by/.style={draw=blue!80!black, thick, dashed},
  swapped/.style={leaf, swap by},
  distilled/.style={leaf, distill by},"""
# TikZ has a key of its own called "swap".
_MARK_STYLES = {"swap": "swapped", "distill": "distilled"}
_STROKE_STYLES = {"swap": "swap by", "distill": "distill by"}


def network_tikz(network: Network) -> str:
    """The nodes, and the edges with their fidelities."""
    note = f"On {wording.hardware(network)}." if network.has_hardware else ""
    return _network_document(network_figure(network), note)


def route_tikz(network: Network, schedule: Pair, origin: str) -> str:
    """The network at a column's width, with the edges that a schedule spends in bold.

    `origin` says how the schedule was found, and on what hardware.
    """
    room = complex(_COLUMN, _COLUMN)
    figure = network_figure(network, schedule.ends, schedule.edges, room)
    if _width(figure) > _COLUMN:
        # Names and labels reach beyond the outermost nodes.
        room -= _width(figure) - max(mark.point.real for mark in figure.marks)
        figure = network_figure(network, schedule.ends, schedule.edges, room)
    spent = wording.counted(len(schedule.edges), "edge")
    return _network_document(figure, f"Bold: the {spent} spent. {_outcome(schedule, origin)}")


def tree_tikz(network: Network, schedule: Pair, origin: str) -> str:
    """Swaps are red and solid, distillations blue and dashed. A wide tree lies on its side."""
    figure, turned = (tree_figure(network, schedule, sideways=each) for each in (False, True))
    if _width(figure) > _COLUMN and _width(turned) < _width(figure):
        figure = turned
    key = "Swaps are solid, distillations dashed."
    return _document(figure, _TREE_STYLES, f"{key} {_outcome(schedule, origin)}")


def _outcome(schedule: Pair, origin: str) -> str:
    chance = wording.percent(schedule.success_probability)
    return f"Fidelity {schedule.fidelity:.3f}, {chance} of the time: {origin}."


def _width(figure: Figure) -> float:
    low, high = extent(figure)
    return (high - low).real


def _network_document(figure: Figure, note: str) -> str:
    size = f"{2 * figure.radius * _CM_PER_PIXEL:.2f}"
    return _document(figure, _NETWORK_STYLES.replace("SIZE", size), note)


def _document(figure: Figure, styles: str, note: str) -> str:
    footer = (
        rf"  \node[below=4pt, inner sep=0pt, font=\scriptsize, align=flush center, "
        rf"text width={_COLUMN_CM}cm] at (current bounding box.south) {{{to_latex(note)}}};"
    )
    _, high = corners([mark.point for mark in figure.marks] or [0j])
    scale = min(_CM_PER_PIXEL, _LARGEST_CM / max(high.real, high.imag, 1))
    is_large = len(figure.strokes) > 3_000
    lines = [
        "% Compile with pdflatex, or copy the tikzpicture into a document that loads tikz.",
        *(["% This is large: if pdflatex runs out of memory, use lualatex."] * is_large),
        _OPENING,
        rf"\begin{{tikzpicture}}[font=\footnotesize,{styles}",
        r"  note/.style={below=1pt, fill=white, inner sep=0.5pt, font=\scriptsize}]",
        *(f"  {line};" for line in _commands(figure, scale)),
        *([footer] if note else []),
        r"\end{tikzpicture}%",
        _CLOSING,
    ]
    return "\n".join(lines) + "\n"


def _commands(figure: Figure, scale: float) -> Iterator[str]:
    def at(point: complex) -> str:
        return f"({point.real * scale:.3f},{0 - point.imag * scale:.3f})"

    for number, mark in enumerate(figure.marks):
        yield rf"\coordinate (p{number}) at {at(mark.point)}"
    for start, end, middle, style, _ in sorted(figure.strokes, key=lambda s: s.style == "spent"):
        a, b = figure.marks[start].point, figure.marks[end].point
        bulge = (middle - (a + b) / 2) * 4 / 3
        controls = " and ".join(at(a + (b - a) * share + bulge) for share in (1 / 3, 2 / 3))
        join = f".. controls {controls} .." if abs(bulge) > 0.01 else "--"
        yield rf"\draw[{_STROKE_STYLES.get(style, style)}] (p{start}) {join} (p{end})"
    for stroke in figure.strokes:
        if stroke.text:
            yield rf"\node[fidelity] at {at(stroke.middle)} {{{stroke.text}}}"
    for number, mark in enumerate(figure.marks):
        style = _MARK_STYLES.get(mark.style, mark.style)
        text, note = to_latex(mark.text), to_latex(mark.note)
        if mark.is_box:
            text, note = rf"{text}\\{{\scriptsize {note}}}", ""
        yield rf"\node[{style}] (n{number}) at (p{number}) {{{text}}}"
        if note:
            yield rf"\node[note] at (n{number}.south) {{{note}}}"
