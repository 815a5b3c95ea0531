"""The worker's script: it hands the core's bridge to the page."""

import sys

sys.path.insert(0, "core.zip")

from oneshot_core.bridge import handle

__export__ = [handle.__name__]
