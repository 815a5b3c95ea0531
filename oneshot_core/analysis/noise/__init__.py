"""Fidelities that are uncertain."""
