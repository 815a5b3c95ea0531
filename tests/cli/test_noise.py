import json

import pytest

from oneshot_core import cli, delivered, solve
from oneshot_core.analysis.noise.hindsight import cost_of_not_knowing
from tests.support import close_to, paper_network

HOUSE = paper_network("house")


@pytest.fixture
def noise(tmp_path, capsys):
    path = tmp_path / "house.json"
    path.write_text(json.dumps(HOUSE.to_dict()))

    def run(flags):
        return cli.main(["noise", str(path), *flags.split()]), *capsys.readouterr()

    return run


def test_json_has_the_librarys_figures_for_every_strategy(noise):
    status, out, _ = noise("--sigma 0.03 --json")
    rows = {row["strategy"]: row for row in json.loads(out)["strategies"]}
    assert status == 0 and {"sp", "fold", "best"} < set(rows)
    for name in ("sp", "fold", "best"):
        expected = delivered(HOUSE, solve(HOUSE, strategy=name), sigma=0.03).to_dict()
        assert expected.items() <= rows[name].items()


def test_curves_and_hindsight(noise):
    flags = "--sigma 0.1 --draws 100 --seed 4 --strategy fold --curves --hindsight 20"
    data = json.loads(noise(f"{flags} --json")[1])
    (fold,) = data["strategies"]
    assert fold["hindsight"] == cost_of_not_knowing(HOUSE, sigma=0.1, draws=20, seed=4).to_dict()
    by_sigma = {point["sigma"]: point["mean"] for point in data["against_sigma"]}
    assert (by_sigma[0], by_sigma[0.1]) == (fold["promised"], fold["mean"])
    by_budget = {(p["sigma"], p["k_max"]): p["mean"] for p in data["against_k_max"]}
    assert by_budget[0, 1] == close_to(solve(HOUSE, strategy="sp").fidelity)
    assert by_budget[0.1, 16] == fold["mean"]
    text = noise(flags)[1]
    assert "100 draws, seed 4" in text and f"{fold['hindsight']['gap']:.4f}" in text
    assert text.count(f"{fold['mean']:.4f}") >= 3


def test_an_infeasible_sigma_is_explained(noise):
    status, out, _ = noise("--sigma 0.3 --draws 10 --strategy sp")
    assert status == 0 and "so it is capped: e1 to 0.27" in out


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("", "--sigma 0.03"),
        ("--sigma 2", "between 0 and 1"),
        ("--sigma 0.1 --draws 0", "number of draws"),
        ("--sigma 0.1 --hindsight 0", "number of draws"),
        ("--sigma 0.1 --strategy magic", "Unknown strategy"),
    ],
)
def test_bad_input_gets_one_message(noise, flags, cause):
    status, out, err = noise(flags)
    assert (status, out) == (2, "") and cause in err
