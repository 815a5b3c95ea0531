"""Questions about a network that go beyond one schedule for one request."""
