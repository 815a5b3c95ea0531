import pytest

from oneshot_core.reproduce.claims import Claim, Range, judge
from oneshot_core.reproduce.measuring import mean, where


def coins(trials, each=1):
    return [
        {"trial": n, "heads": n % 2, "kind": "fair"} for n in range(trials) for _ in range(each)
    ]


def heads(accepted, kind="fair"):
    def share(rows):
        return mean(where(rows, kind=kind), "heads")

    return Claim("Heads", "some", share, accepted, ".0%", "A bent coin.")


@pytest.mark.parametrize(
    ("accepted", "trials", "verdict"),
    [
        (Range(0.4, 0.6), 400, "reproduced"),
        (Range(0.45, 0.55), 20, "not determinable"),
        (Range(0.6, 0.7), 20, "not determinable"),
        (Range(0.6, 0.7), 400, "differs"),
        (Range(0.3, 0.4), 400, "differs"),
        (None, 400, "not determinable"),
    ],
)
def test_the_verdict_follows_the_value_and_its_error(accepted, trials, verdict):
    finding = judge(heads(accepted), coins(trials), sampled=True)
    assert (finding.ours, finding.verdict) == ("50%", verdict)
    assert (finding.reason == "Our reading: A bent coin.") == (
        verdict == "differs" or accepted is None
    )


def test_repeated_rows_of_one_trial_do_not_narrow_the_interval():
    once, repeated = (judge(heads(None), coins(100, each), sampled=True) for each in (1, 5))
    low, high = (int(end.strip("%")) for end in once.interval.split(" to "))
    assert once == repeated and 38 <= low <= 42 and 58 <= high <= 62


def test_an_exact_figure_has_no_error_to_hide_behind():
    finding = judge(heads(Range(0.6, 0.7)), coins(4), sampled=False)
    assert (finding.interval, finding.accepted, finding.verdict) == ("", "60% to 70%", "differs")


def test_a_sample_without_a_case_decides_nothing():
    finding = judge(heads(Range(0, 1), kind="bent"), coins(10), sampled=True)
    assert (finding.ours, finding.verdict) == ("none", "not determinable")
