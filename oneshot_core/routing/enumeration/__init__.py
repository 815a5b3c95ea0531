"""Every schedule, each exactly once."""
