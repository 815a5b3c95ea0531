"""After `npm run build`: python -m scripts.pictures [name …]."""

import sys

from scripts.pictures import manual, replay

SETS = {"manual": manual.main, "replay": replay.main}

if unknown := set(sys.argv[1:]) - set(SETS):
    sys.exit(f"There are no pictures called {', '.join(unknown)}. Choose from {', '.join(SETS)}.")
for name in sys.argv[1:] or SETS:
    SETS[name]()
