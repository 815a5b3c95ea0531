"""A claim of the paper, what agreeing with it means, and the verdict that the data gives."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from random import Random
from statistics import StatisticsError
from typing import Any, NamedTuple

Row = dict[str, Any]
Statistic = Callable[[Sequence[Row]], float]

REPRODUCED, DIFFERS, UNDETERMINED = VERDICTS = ("reproduced", "differs", "not determinable")

TOLERANCES = (
    "A figure that follows from the formulas must match to its last printed digit. A share of a "
    "random ensemble must be within 5 percentage points, and any other size or ratio within a "
    "factor of 1.5. Words are read as follows: “most” is over half, “almost all” over 95%, and "
    "“almost none” under 5%. Each claim's range is listed. It is reproduced if our whole 95% "
    "interval lies inside that range, and differs if the whole interval lies outside. It is not "
    "determinable if the interval crosses an end of the range, or if the figure belongs to one "
    "network that the paper does not give. A reason that the data does not give is marked as our "
    "reading."
)

_RESAMPLES = 200


class Range(NamedTuple):
    """The values that count as agreement."""

    low: float
    high: float


def within(value: float, margin: float) -> Range:
    """From `value` less `margin` to `value` plus `margin`."""
    return Range(value - margin, value + margin)


def about_share(share: float) -> Range:
    """For the share of an ensemble."""
    return Range(max(0.0, share - 0.05), min(1.0, share + 0.05))


def about(size: float) -> Range:
    """For any other size or ratio."""
    return Range(size / 1.5, size * 1.5)


def exactly(value: float) -> Range:
    """For counts, and for shares that are all or nothing."""
    return Range(value, value)


def at_least(low: float) -> Range:
    """Unbounded above."""
    return Range(low, math.inf)


def at_most(high: float) -> Range:
    """Unbounded below."""
    return Range(-math.inf, high)


MOST, ALMOST_ALL, ALMOST_NONE = at_least(0.5), at_least(0.95), at_most(0.05)


@dataclass(frozen=True)
class Claim:
    """`ours` computes our value from an experiment's rows, to be printed with the format `style`.

    `reason` is the likely cause should the two disagree. Where `accepted` is None, it says why
    nothing that we can run would test the claim.
    """

    subject: str
    paper: str
    ours: Statistic
    accepted: Range | None
    style: str
    reason: str


class Finding(NamedTuple):
    """A judged claim, in words."""

    subject: str
    paper: str
    ours: str
    interval: str
    accepted: str
    verdict: str
    reason: str


def judge(claim: Claim, rows: Sequence[Row], *, sampled: bool) -> Finding:
    """Hold a claim against the data. Random trials are resampled for a 95% interval."""
    value = _value(claim.ours, rows)
    spread = _interval(claim.ours, rows) if sampled and value is not None else None
    accepted = claim.accepted
    reading = f"Our reading: {claim.reason}"
    if value is None:
        verdict, reason = UNDETERMINED, "The sample has no finished case of this kind."
    elif accepted is None:
        verdict, reason = UNDETERMINED, reading
    else:
        low, high = min((value, *(spread or ()))), max((value, *(spread or ())))
        if accepted.low <= low and high <= accepted.high:
            verdict, reason = REPRODUCED, ""
        elif high < accepted.low or low > accepted.high:
            verdict, reason = DIFFERS, reading
        else:
            verdict, reason = (
                UNDETERMINED,
                "Our interval lies partly in the range and partly outside.",
            )
    return Finding(
        claim.subject,
        claim.paper,
        "none" if value is None else format(value, claim.style),
        _words(spread, claim.style) if spread and spread.low < spread.high else "",
        _words(accepted, claim.style) if accepted else "",
        verdict,
        reason,
    )


def _value(statistic: Statistic, rows: Sequence[Row]) -> float | None:
    try:
        value = statistic(rows)
    except (StatisticsError, ZeroDivisionError):
        return None
    return value if math.isfinite(value) else None


def _interval(statistic: Statistic, rows: Sequence[Row]) -> Range | None:
    """A percentile bootstrap over whole trials, as the rows of one trial are not independent."""
    grouped = defaultdict(list)
    for row in rows:
        grouped[row["trial"]].append(row)
    trials, random = list(grouped.values()), Random(0)
    resampled = (
        _value(statistic, [row for trial in random.choices(trials, k=len(trials)) for row in trial])
        for _ in range(_RESAMPLES)
    )
    values = sorted(value for value in resampled if value is not None)
    tail = len(values) // 40
    return Range(values[tail], values[-1 - tail]) if values else None


def _words(span: Range, style: str) -> str:
    low, high = (format(end, style) for end in span)
    if span.low == -math.inf:
        return f"at most {high}"
    if span.high == math.inf:
        return f"at least {low}"
    return low if low == high else f"{low} to {high}"
