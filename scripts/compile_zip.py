"""Python sources as a zip of .pyc files. The build runs this inside Pyodide, for its bytecode."""

import io
import marshal
import sys
import zipfile
from collections.abc import Iterable
from importlib.util import MAGIC_NUMBER

# The header of an unchecked, hash-based .pyc (PEP 552): it is used without its source.
_HEADER = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)

# Large parts of the standard library that neither PyScript nor the core imports.
_UNUSED = (
    "_pydatetime.py", "_pyio.py", "_pyrepl/", "doctest.py", "email/", "http/", "imaplib.py",
    "mailbox.py", "multiprocessing/", "optparse.py", "pdb.py", "pickletools.py", "unittest/",
    "wsgiref/", "xmlrpc/",
)  # fmt: skip


def compile_zip(files: Iterable[tuple[str, str | bytes]]) -> bytes:
    """Zip (name, content) pairs. The same files always give the same bytes."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files:
            if name.endswith(".py"):
                code = compile(content, name, "exec", dont_inherit=True)
                name, content = f"{name}c", _HEADER + marshal.dumps(code)
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 9)
    return buffer.getvalue()


def compile_stdlib() -> bytes:
    """The running Pyodide's own standard library."""
    with zipfile.ZipFile(next(path for path in sys.path if path.endswith(".zip"))) as archive:
        names = [name for name in archive.namelist() if not name.startswith(_UNUSED)]
        return compile_zip((name, archive.read(name)) for name in names)
