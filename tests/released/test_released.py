"""What release a41b7fa promised. Later releases may add to it, and never take away."""

import inspect
import json
import subprocess
import sys
from collections.abc import Mapping
from operator import attrgetter
from pathlib import Path

import pytest

import oneshot_core as oneshot
from tests.released.calls import CALLS, FILES, NAMES

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
LESSONS = {
    "pair",
    "swap",
    "distill",
    "order",
    "fixed-orders",
    "fold",
    "misses",
    "uncertainty",
    "requests",
}
PUZZLES = {
    "The long way",
    "Twins",
    "The detour",
    "Four of a kind",
    "Hold back",
    "The bridge",
    "Second best",
    "The wheel",
}
EXAMPLES = {
    "direct-and-two-hops",
    "fan",
    "house",
    "one-link",
    "reducible-yet-not-reduced-best",
    "risk",
    "two-requests",
}


def recording(name):
    return dict(map(json.loads, (HERE / name).read_text("utf-8").splitlines()))


RECORDED, SIGNATURES = recording("recorded.jsonl"), recording("signatures.jsonl")


def check(then, now, where="it"):
    """`now` has all that was recorded. It may have more keys and attributes."""
    if isinstance(then, dict) and "." in then:
        for name, value in then["."].items():
            member = now.to_dict() if name == "to_dict()" else getattr(now, name)
            check(value, member, f"{where}.{name}")
        if "[]" in then:
            check(then["[]"], now, where)
    elif isinstance(then, dict):
        assert isinstance(now, Mapping), where
        for key, value in then.items():
            assert key in now, f"{where} has lost {key!r}"
            check(value, now[key], f"{where}[{key!r}]")
    elif isinstance(then, list):
        assert len(now) == len(then), where
        for index, value in enumerate(then):
            check(value, now[index], f"{where}[{index}]")
    elif isinstance(then, float):
        assert now == pytest.approx(then, abs=1e-9), where
    else:
        assert (now, type(now) is bool) == (then, type(then) is bool), where


@pytest.mark.parametrize("call", RECORDED, ids=lambda call: call[:70])
def test_a_call_gives_what_it_gave(call):
    check(RECORDED[call], eval(call, dict(NAMES)))


def test_every_call_is_recorded():
    assert list(RECORDED) == CALLS


@pytest.mark.parametrize(
    ("then", "now"),
    [
        ({"a": 1}, {"b": 1}),
        ([0.5], [0.500001]),
        ([1], [1, 2]),
        (True, 1),
        ({".": {"real": 2}}, 3),
    ],
)
def test_a_difference_is_noticed(then, now):
    with pytest.raises(AssertionError):
        check(then, now)


def test_the_public_names_stay():
    names = {name for name in SIGNATURES if "." not in name} | {"Result", "OneshotError"}
    assert len(names) == 21
    assert names <= set(oneshot.__all__)
    assert isinstance(oneshot.solve(oneshot.generate("chain")), oneshot.Result)
    assert issubclass(oneshot.OneshotError, Exception)


@pytest.mark.parametrize("name", SIGNATURES)
def test_arguments_keep_their_names_places_and_defaults(name):
    now = dict(inspect.signature(attrgetter(name)(oneshot)).parameters)
    places = list(now)
    for place, (argument, kind, *default) in enumerate(SIGNATURES[name]):
        parameter = now.pop(argument)
        assert parameter.kind.name == kind
        if kind == "POSITIONAL_OR_KEYWORD":
            assert places[place] == argument
        if default:
            assert [repr(parameter.default)] == default
    for added in now.values():
        assert added.default is not added.empty or added.kind is added.VAR_KEYWORD


def test_the_module_is_the_command_and_reads_standard_input():
    line = [sys.executable, "-m", "oneshot_core", "solve", "-", "--json"]
    given = (FILES / "house.json").read_bytes()
    done = subprocess.run(line, input=given, capture_output=True, check=True, cwd=ROOT)
    check(RECORDED["command('solve house.json --json')"], json.loads(done.stdout))


def static(folder):
    files = (ROOT / "static" / folder).glob("*.json")
    return {file.stem: json.loads(file.read_text("utf-8")) for file in files}


def test_lessons_keep_their_ids():
    assert {lesson["id"] for lesson in static("lessons").values()} >= LESSONS


def test_puzzles_keep_the_names_under_which_they_are_stored_as_solved():
    assert {puzzle["graph"]["name"] for puzzle in static("puzzles").values()} >= PUZZLES


def test_examples_keep_their_names():
    assert set(static("examples")) >= EXAMPLES
