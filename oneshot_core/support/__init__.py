"""What every layer uses: argument checks, and work that can be paused."""
