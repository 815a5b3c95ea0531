"""The strategies that run in polynomial time."""
