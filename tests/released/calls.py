"""Calls that a program written against release a41b7fa may make, through the public names only.

Each is an expression, evaluated in `NAMES`. None depends on a time limit.
"""

import contextlib
import io
import json
import pickle
import re
import shlex
import tempfile
import warnings
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

import networkx

import oneshot_core as oneshot
from oneshot_core.cli import main

FILES = Path(__file__).parent / "files"
HEURISTICS = ("sp", "lpr", "twopath", "recursive", "fold")
SEARCHES = ("pts", "stp", "exhaustive", "best")
COMMANDS = "compare convert noise order reproduce requests schedules serve solve"
FAMILIES = ("chain", "ladder", "grid", "bundle", "erdos-renyi", "waxman")


@cache
def net(name):
    return oneshot.load(FILES / f"{name}.json")


def load(name, **options):
    """The network, and whether there was a notice."""
    with warnings.catch_warnings(record=True) as notices:
        warnings.simplefilter("always")
        return {"network": oneshot.load(FILES / name, **options).to_dict(), "noted": bool(notices)}


def saved(network, name, read=Path.read_text, **options):
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        oneshot.save(network, Path(folder, name), **options)
        return read(Path(folder, name))


def contents(graph):
    return {"nodes": dict(graph.nodes(data=True)), "edges": list(graph.edges(data=True))}


def samples(strategy):
    """One strategy on every fourth of the small random networks."""
    lines = (FILES.parent.parent / "cases/small.jsonl").read_text().splitlines()[::4]
    networks = (oneshot.Network.from_dict(json.loads(line)["network"]) for line in lines)
    results = [oneshot.solve(each, strategy=strategy, time_limit=None) for each in networks]
    if strategy in SEARCHES:
        return [[result.fidelity, result.proven_optimal] for result in results]
    return [[r.fidelity, r.success_probability, repr(r.schedule)] for r in results]


def refusal(call):
    try:
        call()
    except oneshot.OneshotError as error:
        return error
    raise AssertionError("It was not refused.")


def reproduced(**options):
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as threads:
        report = oneshot.reproduce_paper(folder, executor=threads, **options)
        return {
            "report": report.name,
            "files": {each.name: True for each in Path(folder).iterdir()},
        }


def command(line):
    """The exit status, and what was printed: as data if it is JSON."""
    words = [str(FILES / w) if (FILES / w).is_file() else w for w in shlex.split(line)]
    out, err = io.TextIOWrapper(io.BytesIO(), "utf-8"), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            status = main(words)
        except SystemExit as stop:
            status = stop.code
    out.seek(0)
    text = out.read()
    if "--help" in words:
        return dict.fromkeys(re.findall(r"(?<![\w-])--[a-z][a-z-]*", text), True)
    if status:
        return {"status": status, "printed": text, "messages": len(err.getvalue().splitlines())}
    return json.loads(text) if text.startswith("{") else {"status": status, "printed": bool(text)}


NAMES = {name: getattr(oneshot, name) for name in oneshot.__all__}
NAMES |= {"json": json, "pickle": pickle, "networkx": networkx, "opened": load}
NAMES |= {f.__name__: f for f in (net, saved, contents, samples, refusal, reproduced, command)}

_SOLVING = [
    *(f"samples('{name}')" for name in HEURISTICS + SEARCHES),
    *(f"solve(net('house'), 'A', 'B', '{n}', time_limit=None)" for n in HEURISTICS + SEARCHES),
    *(f"list(search(net('fan'), strategy='{name}'))[-1].fidelity" for name in ("fold", "best")),
    "sorted(solve(net('house'), strategy='best', time_limit=None).schedule.edges)",
    "solve(net('house'), strategy='best', time_limit=None).success_probability",
    "solve(net('house'), k_max=2).to_dict()",
    "solve(net('fan'), 'D', 'E', weight='negativity').to_dict()",
    "[solve(net('risk'), strategy='sp', risk=r).schedule.edges for r in (0, 3)]",
    "[repr(solve(generate('chain'), swap_order=o).schedule) for o in ('linear', 'balanced')]",
    "solve(generate('grid', rows=6, columns=6, pairs_per_link=2)).fidelity",
    "solve(net('everything'), 'Alice \"A\"', 7).to_dict()",
    "{type(caption).__name__ for caption in solve(net('house')).explain()} == {'str'}",
    "repr(pickle.loads(pickle.dumps(solve(net('house')))).schedule)",
    "['<svg' in each._repr_svg_() for each in (net('house'), solve(net('house')))]",
]

_ANALYSES = [
    "compare(net('one-link'), time_limit=None)",
    "compare(net('fan'), 'A', 'B', strategies=['sp', 'twopath', 'fold'], k_max=3)",
    "[count_schedules(net(name), time_limit=None) for name in ('house', 'one-link', 'risk')]",
    "type(refusal(lambda: count_schedules(generate('grid', rows=6), time_limit=0.01)).at_least)"
    " is int",
    "[[e, r.fidelity, r.details] for e, r in all_pairs(net('house'), time_limit=None).items()]",
    "all_pairs(net('risk'))['A', 'B']",
    "delivered(net('house'), solve(net('house')), sigma=0.03, draws=12, seed=4)",
    "delivered(net('house'), solve(net('house')).schedule, sigma=0.3).to_dict()",
    "delivered(net('risk'), solve(net('risk')), draws=12_000).to_dict()",
    "cost_of_not_knowing(net('house'), sigma=0.03, draws=30, seed=2)",
    "cost_of_not_knowing(net('risk'), 'A', 'B', 'sp')",
    *(f"allocate(net('two-requests'), '{m}', budget=6)" for m in ("independent", "block")),
    "allocate(net('two-requests'), split=[3, 1], budget=4).to_dict()",
    "allocate(net('risk'), requests=[('A', 'B'), Request('A', 'B'), ('A', 'B')])",
    "frontier(net('two-requests'), time_limit=None)",
    "frontier(net('one-link'), requests=[('A', 'B')] * 2, time_limit=None, budget=4)[0].fidelities",
    "[row.to_dict() for row in distillation_orders(net('one-link'))]",
    "distillation_orders(net('one-link'), 'A', 'B', strongest=3)[0]",
    "reproduced(only=['region'], quick=True, seed=2)",
]

_NETWORKS = [
    "net('everything')",
    "[net('everything').node(name).id for name in ('A', '東京', 7)]",
    "Network((Node('A'), Node('B', 'Bo', 1, 2, {'k': 1})),"
    " (Edge('e', 'A', 'B', 0.9, 0.1, {'k': 2}),),"
    " (Request('A', 'B', {'k': 3}),), 'Name', 0.2, {'k': 4}).to_dict()",
    "Network.from_dict(net('everything').to_dict()) == net('everything')",
    "hash(Network.from_dict(net('house').to_dict())) == hash(net('house'))",
    "Pair('edge', ('A', 'B'), 0.9, 1.0, (), 'e1')",
    "contents(net('everything').to_networkx())",
    "list(net('house').to_networkx().edges(keys=True))",
    "Network.from_networkx(net('house').to_networkx()).to_dict()",
    "Network.from_networkx(networkx.path_graph(3), fidelity=(0.8, 0.9), pairs_per_link=2, seed=3)"
    ".to_dict()",
    "Network.from_networkx(networkx.Graph([(0, 1, {'p': 0.8})]), werner_from='p').edges",
    "Network.from_networkx(networkx.Graph([((0, 0), 1, {'w': 0.8})]), fidelity_from='w').edges",
    *(f"generate('{family}', seed=2).to_dict()" for family in FAMILIES),
    "generate('waxman', nodes=6, alpha=0.5, beta=0.9, fidelity=0.9, pairs_per_link=2).edges",
    "generate('erdos-renyi', nodes=5, probability=0.5, fidelity=(0.7, 0.8)).edges",
    "[len(generate(f, **p).edges) for f, p in [('chain', {'nodes': 3}), ('ladder', {'rungs': 2}),"
    " ('grid', {'rows': 2, 'columns': 5}), ('bundle', {'paths': 4, 'hops': 2})]]",
]

_READ = "people.csv networkx.edgelist plain.txt d3.json drawn.graphml everything.json"
_FORMATS = [
    *(f"opened('{name}')" for name in _READ.split()),
    *(f"opened('written.{name}')" for name in ("gml", "graphml", "csv")),
    "opened('map.gml', fidelity=(0.9, 0.99), seed=1, pairs_per_link=2)",
    "opened('bare.csv', fidelity_from='weight')",
    "opened('bare.csv', werner_from='p')",
    "opened('greek.csv', encoding='cp1253')",
    "json.loads(saved(net('everything'), 'a.json'))",
    "saved(net('house'), 'a.txt', format='csv').splitlines()",
    "contents(saved(net('house'), 'a.graphml', networkx.read_graphml))",
    "contents(saved(net('house'), 'a.gml', networkx.read_gml))",
    *(f"saved(net('everything'), 'a.{e}', load) == net('everything')" for e in ("gml", "graphml")),
    "'<svg' in saved(net('house'), 'a.svg')",
    "'tikzpicture' in saved(net('house'), 'a.tex')",
]

_REFUSED = [
    "solve(net('house'), 'A', 'nobody')",
    "solve(net('house'), 'A', 'A')",
    "solve(net('house'), strategy='unknown')",
    "solve(Network((Node('A'), Node('B')), ()), 'A', 'B')",
    "Network((Node('A'), Node('B')), (Edge('e', 'A', 'B', 1.5),))",
    "opened('bare.csv')",
    "opened('absent.json')",
    "generate('chain', rungs=2)",
]

_EXPERIMENTS = (
    "three-routes triangle bipartite region five-edges threshold orderings weights zoo "
    "optimal-gain running-time budget-time uncertainty search-depth two-requests distillation-order"
)

_LINES = [
    *(f"{name} --help" for name in COMMANDS.split()),
    "solve house.json --json",
    "solve house.json --explain",
    "solve house.json --source E --target C --strategy best --time-limit 600 --json",
    "solve risk.json --strategy sp --risk 3 --json",
    "solve fan.json --k-max 2 --weight negativity --swap-order balanced --json",
    "solve bare.csv --source A --target C --fidelity 0.9 --pairs-per-link 2 --json",
    "solve house.json --source A --target nobody",
    "solve bare.csv --source A --target C",
    "solve house.json --strat sp",
    "compare risk.json --time-limit 600 --json",
    "compare fan.json --strategy sp --strategy fold --json",
    "schedules house.json --top 3 --time-limit 600 --json",
    "schedules risk.json --all-pairs --time-limit 600 --json",
    "noise risk.json --strategy sp --strategy fold --draws 40 --seed 3"
    " --curves --hindsight 5 --json",
    "noise one-link.json --sigma 0.2 --draws 40 --time-limit 600 --json",
    "requests two-requests.json --budget 6 --frontier --time-limit 600 --json",
    "requests house.json --request A B --request E C --method block --split 2 1 --json",
    "order one-link.json --source A --target B --strongest 3 --json",
    *(f"{name} one-link.json --time-limit 600" for name in ("compare", "schedules", "requests")),
    "noise risk.json --draws 10 --strategy sp",
    "order one-link.json",
    "convert map.gml --fidelity-band 0.9 0.99 --fidelity-seed 1",
    "convert bare.csv - --to json --fidelity-from weight",
    "convert bare.csv --werner-from p",
    "convert greek.csv --encoding cp1253",
    *(f"convert house.json --to {name}" for name in ("gml", "graphml", "csv", "svg", "tex")),
    "serve --port 70000 --no-open",
]

CALLS = [
    *_SOLVING,
    *_ANALYSES,
    *_NETWORKS,
    *_FORMATS,
    *(f"bool(str(refusal(lambda: {call})))" for call in _REFUSED),
    # The names are checked in order, so a complaint about the last one accepts all the others.
    f"'no-such' in str(refusal(lambda: reproduce_paper(only='{_EXPERIMENTS} no-such'.split())))",
    *(f"command('{line}')" for line in _LINES),
]
