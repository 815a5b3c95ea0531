"""How the answer depends on the hardware."""
