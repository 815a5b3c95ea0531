"""The search for any hardware, and for success as well as fidelity: docs/hardware-search.md."""
