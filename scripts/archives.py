"""Packs Python code for the page. The build runs this inside Pyodide, for its bytecode.

An archive is a zip of modules that is gzipped as a whole, which is smaller than one compressed
file by file. `start` holds what Pyodide and PyScript import, and `core` the core, but for its
readers and writers. The others are downloaded on first need: see oneshot_archives.py.
"""

import io
import marshal
import re
import sys
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path

Files = dict[str, bytes]
Sources = Mapping[str, str | bytes]

# The header of an unchecked, hash-based .pyc (PEP 552): it is used without its source.
_HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)
# Beyond Pyodide's own: PyScript's imports, and the encodings of most files.
_AT_START = (
    "html", "pyodide.ffi.wrappers", "encodings.ascii", "encodings.cp1252", "encodings.cp437",
    "encodings.latin_1", "encodings.utf_16", "encodings.utf_16_be", "encodings.utf_16_le",
    "encodings.utf_8_sig",
)  # fmt: skip
_FOR_FILES = ("oneshot_core/io/", "oneshot_core/topologies/")
# Only at the top level: an import inside a function is meant to wait until it is needed.
_IMPORT = re.compile(r"^(?:import|from) ([\w.]+)(?: import (\([^)]*|.*))?", re.MULTILINE)


def library_archives(libraries: dict[str, Sources], finder: str) -> Files:
    """The standard library and `libraries`, each of which is named after its main module."""
    at_start = _imported(_AT_START)
    standard = _unzipped(
        Path(next(path for path in sys.path if path.endswith(".zip"))).read_bytes()
    )
    later = {path: text for path, text in standard.items() if _module(path) not in at_start}
    encodings = {path: later.pop(path) for path in list(later) if path.startswith("encodings/")}
    # What is left is seldom needed, and stays source.
    archives = {"standard": later, "encodings": _compiled(encodings)}
    archives |= {name: _compiled(files) for name, files in libraries.items()}
    index = {_module(path).split(".")[0]: name for name in archives for path in archives[name]}
    index["oneshot_core"] = "files"
    for name in libraries:
        archives[name] |= _compiled(_only(later, _imported_from(archives[name], [name])))
    finder += f"\nARCHIVE_OF.update({index!r})"
    archives["start"] = _compiled({**_only(standard, at_start), "oneshot_archives.py": finder})
    return {name: _packed(files) for name, files in archives.items()}


def core_archives(sources: Mapping[str, str], standard_archive: bytes) -> Files:
    """The core, each part with what it adds from the archive `standard`. Python runs on `start`."""
    standard = _unzipped(zlib.decompress(standard_archive, wbits=31))
    parts: dict[str, dict[str, str]] = {"core": {}, "files": {}}
    for path, text in sources.items():
        parts["files" if path.startswith(_FOR_FILES) else "core"][path] = text
    archives = {}
    for name, part in parts.items():
        before = set(sys.modules)
        for module, names in _IMPORT.findall("\n".join(part.values())):
            if module.split(".")[0] in sys.stdlib_module_names:
                __import__(module, fromlist=re.findall(r"\w+", names))
        archives[name] = _packed(_compiled({**part, **_only(standard, set(sys.modules) - before)}))
    return archives


def _imported(modules: Iterable[str]) -> set[str]:
    """Every module that is loaded once these are."""
    for module in modules:
        import_module(module)
    return set(sys.modules)


def _imported_from(files: Files, modules: Iterable[str]) -> set[str]:
    """`_imported` for the `modules` among `files`, which are forgotten afterwards."""
    before = set(sys.modules)
    path = Path(f"/tmp/{id(files)}.zip")
    path.write_bytes(_zipped(files))
    sys.path.append(str(path))
    loaded = _imported(modules)
    sys.path.remove(str(path))
    for name in loaded - before:
        del sys.modules[name]
    return loaded


def _module(path: str) -> str:
    return path.rpartition(".")[0].removesuffix("/__init__").replace("/", ".")


def _only(files: Files, modules: set[str]) -> Files:
    return {path: text for path, text in files.items() if _module(path) in modules}


def _compiled(sources: Sources) -> Files:
    def bytecode(path: str) -> bytes:
        # Without docstrings and assertions, but Pyodide reads its own docstrings as it starts.
        optimize = 0 if path.startswith("_pyodide/") else 2
        code = compile(sources[path], path, "exec", dont_inherit=True, optimize=optimize)
        return _HEADER + marshal.dumps(code)

    return {f"{path}c": bytecode(path) for path in sources if path.endswith(".py")}


def _zipped(files: Files) -> bytes:
    """The same files always give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path in sorted(files):
            archive.writestr(zipfile.ZipInfo(path), files[path])
    return buffer.getvalue()


def _unzipped(zipped: bytes) -> Files:
    with zipfile.ZipFile(io.BytesIO(zipped)) as archive:
        return {path: archive.read(path) for path in archive.namelist() if path.endswith(".py")}


def _packed(files: Files) -> bytes:
    return zlib.compress(_zipped(files), 7, wbits=31)
