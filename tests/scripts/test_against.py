from benchmarks import against


def tree(folder, values):
    """A project whose one benchmark gives the next of `values` each time, and logs its turn."""
    (folder / "benchmarks").mkdir(parents=True)
    (folder / "benchmarks" / "__init__.py").touch()
    (folder / "benchmarks" / "speed.py").write_text(f"""
def measure():
    with open("../log", "a+") as log:
        log.seek(0)
        turn = log.read().count("{folder.name}")
        log.write("{folder.name} ")
    print("chatter")
    yield "Speed", {values!r}[turn], "a target"
    yield "{folder.name}", "1"
""")
    return folder


def test_each_tree_runs_its_own_benchmark_by_turns_and_medians_are_compared(tmp_path, monkeypatch):
    monkeypatch.setattr(against, "ROOT", tree(tmp_path / "new", ["900x", "1,500x", "1,200x"]))
    old = tree(tmp_path / "old", ["1,000x", "2,000x", "9.5x"])
    assert [figure[:2] for figure in against.compared("speed", old, "v1", 3)] == [
        ("Speed", "1,200x"),
        ("    at v1", "1,000x   [now +20%]"),
        ("new", "1"),
        ("Only at v1: old", "1"),
    ]
    assert (tmp_path / "log").read_text() == "new old old new new old "
