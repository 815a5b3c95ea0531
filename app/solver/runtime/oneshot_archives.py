"""Imports from zip archives, and downloads one when a module in it is first imported.

The download is synchronous, which a worker may be, so an import anywhere simply works.
"""

import sys
import zlib
from collections.abc import Callable
from importlib.machinery import ModuleSpec
from pathlib import Path
from zipimport import zipimporter

# By top-level module. The build fills it in.
ARCHIVE_OF: dict[str, str] = {}
_FOLDER = Path("/lib/archives")


class DownloadError(BaseException):
    """No `Exception`, so that no reader takes it for a fault of the file that it is reading."""


class Archives:
    """The last finder on `sys.meta_path`. `download` gives a gzipped archive by its name."""

    def __init__(self, download: Callable[[str], bytes]) -> None:
        self.download = download
        self.present: list[str] = []
        _FOLDER.mkdir(exist_ok=True)
        sys.meta_path.append(self)

    def add(self, archive: str, gzipped: bytes) -> None:
        (_FOLDER / archive).write_bytes(zlib.decompress(bytes(gzipped), wbits=31))
        self.present.append(archive)

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        # A package may be spread over several archives, so its own `path` is of no use.
        *packages, _ = parts = name.split(".")
        for archive in self.present:
            if spec := zipimporter(str(_FOLDER.joinpath(archive, *packages))).find_spec(name):
                return spec
        wanted = ARCHIVE_OF.get(parts[0])
        if wanted is None or wanted in self.present:
            return None
        try:
            self.add(wanted, self.download(wanted))
        except Exception:
            raise DownloadError(
                f"This needs a part of Oneshot ({wanted}.bin) that could not be downloaded. "
                "Check the connection and try again, or reload the page."
            ) from None
        return self.find_spec(name)
