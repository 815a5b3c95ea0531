"""What each setting and panel of release 0.1.0 shows when a link carries it.

When the page is rearranged, reword what is expected. The settings on the left never change.
"""

import json

from tests.support import ROOT, network_of, paper_network

HOUSE = paper_network("house").to_dict()
_LINKS = [("A", "B", f) for f in (0.85, 0.84, 0.83, 0.82)] + [("B", "C", 0.9)] * 3
CHAIN = network_of(*_LINKS, requests=[("A", "C")]).to_dict() | {"graph": {"sigma": 0.02}}
RIVALS = network_of(*_LINKS[:2], requests=[("A", "B")] * 2).to_dict()

# A network, then each setting with its value and what the accessibility tree then says.
LINKS = [
    (
        HOUSE,
        ("panel", "replay", 'heading "Steps"'),
        ("kMax", 3, 'slider "Paths tried, kmax": "3"'),
        ("weight", "negativity", 'radio "Negativity" [checked]'),
        ("swapOrder", "linear", 'radio "One by one" [checked]'),
        ("step", 3, 'slider "Step": "3"'),
        ("speed", 2, 'option "2×" [selected]'),
        ("refusals", False, 'checkbox "Show refusals"\n'),
        ("formula", True, "F = [f₁f₂"),
        ("code", True, 'pseudo-code" [checked]'),
    ),
    (
        HOUSE,
        ("panel", "edges", 'textbox "Fidelity of e1"'),
        ("program", ["#e2", "#e6", "swap"], "the schedule that you picked"),
    ),
    (
        HOUSE,
        ("panel", "compare", "The share is of the gain"),
        ("strategy", "sp", 'option "Shortest path" [selected]'),
    ),
    (
        HOUSE,
        ("panel", "compare", ""),
        ("compare.view", "trees", 'img "Tree of'),
        ("compare.first", "sp", 'img "Tree of Shortest path"'),
        ("compare.second", "lpr", 'img "Tree of Link-purify"'),
    ),
    (
        RIVALS,
        ("panel", "compare", ""),
        ("compare.view", "sweep", "Sweep: show as a table"),
        ("compare.edge", "e2", 'option "A–B, now 0.84" [selected]'),
        ("compare.measure", "fidelity", 'heading "Fidelity delivered"'),
        ("compare.hidden", ["sp", "exhaustive"], 'checkbox "Shortest path"\n'),
    ),
    (
        HOUSE,
        ("panel", "try", "the best pair you can"),
        ("try.moves", ["#e2", "#e6"], "Swap at C"),
        ("try.finished", True, "There is a better schedule"),
        ("step", 1, ""),
    ),
    (
        HOUSE,
        ("panel", "schedules", 'heading "Fidelity of every schedule"'),
        ("schedules.log", False, 'checkbox "Log scale"\n'),
        ("schedules.front", True, 'Pareto front" [checked]'),
        ("schedules.range", {"fidelity": [0.7, 0.8], "success": [0.5, 1]}, '"3 selected'),
    ),
    (HOUSE, ("panel", "schedules", ""), ("schedules.view", "trade-off", "against success")),
    (
        HOUSE,
        ("panel", "schedules", ""),
        ("schedules.view", "watch", "Made so far"),
    ),
    (
        HOUSE,
        ("panel", "schedules", ""),
        ("schedules.view", "pairs", "The optimum for every two nodes"),
        ("schedules.pair", ["A", "C"], "A and C want"),
    ),
    (
        CHAIN,
        ("panel", "order", 'img "Three distillation orders"'),
        ("order.link", ["B", "C"], "on the link B–C"),
        ("order.strongest", 2, 'slider "Edges used": "2"'),
        ("order.selection", "random", 'radio "Random" [checked]'),
        ("order.replayed", "tournament", "The tournament order"),
        ("order.seed", 7, "fails Seed 7"),
    ),
    (
        CHAIN,
        ("panel", "noise", 'slider "Uncertainty, σ"'),
        ("noise.view", "merges", "Each speck is one"),
        ("noise.merge", 1, 'button "2. A–B" [pressed]'),
        ("noise.draws", 500, "500 draws"),
        ("noise.seed", 7, "seed 7"),
    ),
    (
        CHAIN,
        ("panel", "noise", ""),
        ("noise.view", "risk", "The best single path against λ"),
        ("risk", 1.5, 'slider "Risk weight, λ": "1.5"'),
    ),
    (RIVALS, ("panel", "noise", ""), ("noise.view", "curves", "Delivered fidelity against σ")),
    (RIVALS, ("panel", "noise", ""), ("noise.view", "hindsight", 'option "Hindsight" [selected]')),
    (
        RIVALS,
        ("panel", "requests", 'heading "Pareto frontier"'),
        ("requests.method", "block", "spends its whole share"),
        ("requests.budget", 4, 'slider "Budget": "4"'),
        ("requests.split", [3, 1], 'slider "Split": "3"'),
        ("requests.zoom", False, 'every compatible pair" [checked]'),
    ),
    (RIVALS, ("panel", "requests", ""), ("requests.point", ["#e1", "#e2"], "share no edge")),
]
# It shows only once a search has run out of time.
UNSEEN = {"compare.seconds"}


def test_every_released_setting_and_panel_has_its_effect(app):
    released = json.loads((ROOT / "tests/released/page-settings.json").read_text())
    tried = [(name, value) for _, *rows in LINKS for name, value, shown in rows if shown]
    assert {name for name, _ in tried} == set(released) - UNSEEN
    assert all(("panel", panel) in tried for panel in released["panel"])
    lost = []
    for network, *rows in LINKS:
        app.open_network(network, **{name: value for name, value, _ in rows})
        app.settled().page.locator("details").evaluate_all("all => all.map(d => d.open = true)")
        page = app.page.locator("main").aria_snapshot() + "\n"
        lost += [row for row in rows if row[2] not in page]
    assert not lost
