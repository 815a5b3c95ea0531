"""Plans: each operation is chosen after seeing the earlier outcomes. See docs/recovery.md."""
