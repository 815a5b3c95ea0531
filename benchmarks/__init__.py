"""Benchmarks. Each module has `measure() -> Iterator[Figure]`, and runs with `python -m`."""
