"""`python -m oneshot_core` is the `oneshot` command."""

from oneshot_core.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
