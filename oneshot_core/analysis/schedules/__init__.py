"""Counting and listing the schedules of a request."""
