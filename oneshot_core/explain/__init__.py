"""Traces and their captions: why each operation was done."""
