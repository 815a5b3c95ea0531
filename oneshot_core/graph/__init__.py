"""Graph algorithms that know nothing of entanglement."""
