"""The look that the figures share."""

import io
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import PercentFormatter

from oneshot_core.reproduce.claims import Row
from oneshot_core.reproduce.measuring import groups
from oneshot_core.routing.strategies import STRATEGIES

# Okabe and Ito's palette, which colour-blind readers can tell apart.
BLUE, SKY, GREEN, YELLOW = "#0072b2", "#56b4e9", "#009e73", "#f0e442"
ORANGE, RED, PURPLE, GREY, BLACK = "#e69f00", "#d55e00", "#cc79a7", "#8a8a8a", "#222222"
SERIES = tuple(zip((BLACK, BLUE, GREEN, ORANGE, RED, PURPLE), "os^Dv*", strict=True))

_STRATEGY_MARKS = {
    "sp": (GREY, "o"),
    "lpr": (ORANGE, "v"),
    "twopath": (GREEN, "^"),
    "recursive": (PURPLE, "D"),
    "fold": (BLUE, "s"),
    "best": (BLACK, "*"),
    "exhaustive": (RED, "X"),
}

_STYLE: dict[Any, Any] = {
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlesize": 10,
    "axes.titlelocation": "left",
    "legend.frameon": False,
    "lines.markersize": 4.5,
    "lines.linewidth": 1.3,
    "figure.constrained_layout.w_pad": 0.1,
    "figure.constrained_layout.h_pad": 0.1,
    "savefig.dpi": 150,
    # Text stays text, and ids do not change from run to run.
    "svg.fonttype": "none",
    "svg.hashsalt": "oneshot",
}


def svg_of(draw: Callable[[Figure, Sequence[Row]], None], rows: Sequence[Row]) -> str:
    """A self-contained figure."""
    with rc_context(_STYLE):
        figure = Figure(figsize=(8, 3.6), layout="constrained")
        draw(figure, rows)
        text = io.StringIO()
        figure.savefig(text, format="svg", metadata={"Date": None})
    return text.getvalue()


def marked(strategy: str) -> dict[str, Any]:
    """The label, colour and marker of a strategy's line."""
    colour, marker = _STRATEGY_MARKS[strategy]
    return {"label": STRATEGIES[strategy].title, "color": colour, "marker": marker}


def curve(
    axes: Axes, rows: Sequence[Row], x: str, y: Callable[[list[Row]], float], **style: Any
) -> None:
    """One point for each value of the column `x`, at `y` of the rows that have it."""
    grouped = groups(rows, x)
    axes.plot(list(grouped), [y(each) for each in grouped.values()], **style)


def percent_axis(axes: Axes, label: str) -> None:
    """Make the vertical axis one of shares."""
    axes.set(ylabel=label, ylim=(0, 1.05))
    axes.yaxis.set_major_formatter(PercentFormatter(1))


def paint_plane(axes: Axes, rows: Sequence[Row], colours: Mapping[str, str]) -> list[Patch]:
    """Colour a grid over (f2, f3) by its column `optimum`, and return the keys for a legend."""
    kinds = list(colours)
    lines = groups(rows, "f3")
    cells = [[kinds.index(row["optimum"]) for row in line] for line in lines.values()]
    palette = ListedColormap(list(colours.values()))
    axes.pcolormesh(
        list(lines), list(lines), cells, cmap=palette, vmin=0, vmax=len(kinds), rasterized=True
    )
    axes.set(xlabel="$f_2$", ylabel="$f_3$", aspect="equal")
    axes.locator_params(nbins=5)
    found = {row["optimum"] for row in rows}
    return [Patch(color=colours[kind], label=kind) for kind in kinds if kind in found]


def legend_beside(axes: Axes, **options: Any) -> None:
    """A legend that covers no data."""
    axes.legend(loc="center left", bbox_to_anchor=(1.02, 0.5), alignment="left", **options)
