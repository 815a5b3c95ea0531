"""Networks, pairs, schedules, and the physics that says what an operation gives."""
