"""Strategies side by side, and schedules built by hand."""
