"""Several requests that compete for the same edges."""
