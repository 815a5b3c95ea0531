"""Moving points apart."""

from collections.abc import Iterator
from math import sqrt

# A turn by the golden angle, which spreads a spiral's points evenly.
_TURN = complex(-0.7373688780783197, 0.6754902942615238)
_BLOCK = [(dx, dy) for dx in (0, -1, 1) for dy in (0, -1, 1)]


class Floor:
    """Hands out spots that are at least `gap` from all those taken before."""

    def __init__(self, gap: float):
        self._gap = gap
        self._cells: dict[tuple[int, int], list[complex]] = {}
        self._last_turn: dict[tuple[int, int], int] = {}

    def take(self, point: complex) -> complex:
        """Take exactly this spot, however crowded."""
        self._cells.setdefault(self._cell(point), []).append(point)
        return point

    def take_near(self, point: complex) -> complex:
        """Take this spot, or else a free one on a spiral around it."""
        return self.take(next(spot for spot in self._spiral(point) if self._is_free(spot)))

    def _spiral(self, centre: complex) -> Iterator[complex]:
        yield centre
        # Resuming, and lengthening the stride, keep a crowd of thousands from costing its square.
        cell = self._cell(centre)
        turn, misses = self._last_turn.get(cell, 0), 0
        while True:
            turn += 1 + misses * misses // 16
            misses += 1
            self._last_turn[cell] = turn
            yield centre + _TURN**turn * self._gap * sqrt(1 + 0.45 * turn)

    def _is_free(self, point: complex) -> bool:
        column, row = self._cell(point)
        return not any(
            abs(point - other) < self._gap
            for dx, dy in _BLOCK
            for other in self._cells.get((column + dx, row + dy), ())
        )

    def _cell(self, point: complex) -> tuple[int, int]:
        return int(point.real // self._gap), int(point.imag // self._gap)


def corners(points: list[complex]) -> tuple[complex, complex]:
    """The top left and bottom right of the box around the points."""
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
