"""The pictures in the docs, taken from the built page."""
