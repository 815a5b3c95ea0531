"""Layout, and networks and schedules as SVG and TikZ."""
