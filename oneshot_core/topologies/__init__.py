"""Networks to start from: generated families and real maps."""
