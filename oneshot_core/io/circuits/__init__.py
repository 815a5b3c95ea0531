"""Schedules as quantum circuits."""
