"""Imports from zip archives, and names the archive that an import lacks.

The page then downloads it and starts the job again, so an import anywhere simply works. The worker
cannot download it itself: offline, some browsers do not let it reach the service worker.
"""

import sys
import zlib
from importlib.machinery import ModuleSpec
from pathlib import Path
from typing import Any
from zipimport import zipimporter

# By top-level module. The build fills it in.
ARCHIVE_OF: dict[str, str] = {}
_FOLDER = Path("/lib/archives")
_present: list[str] = []


class MissingArchive(BaseException):
    """No `Exception`, so that no reader takes it for a fault of the file that it is reading."""


def add(archive: str, gzipped: Any) -> None:
    """Take an archive, as a Uint8Array from JavaScript."""
    _FOLDER.mkdir(exist_ok=True)
    (_FOLDER / archive).write_bytes(zlib.decompress(gzipped.to_bytes(), wbits=31))
    _present.append(archive)


class _Finder:
    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        # A package may be spread over several archives, so its own `path` is of no use.
        *packages, _ = parts = name.split(".")
        for archive in _present:
            if spec := zipimporter(str(_FOLDER.joinpath(archive, *packages))).find_spec(name):
                return spec
        wanted = ARCHIVE_OF.get(parts[0])
        if wanted and wanted not in _present:
            raise MissingArchive(wanted)
        return None


sys.meta_path.append(_Finder())
