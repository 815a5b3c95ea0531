"""Fidelity against the chance of success."""
