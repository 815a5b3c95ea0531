"""The steps from a file to a network that all formats share."""
