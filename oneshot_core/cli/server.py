"""A file server for the built page, on loopback only."""

import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from oneshot_core.errors import OneshotError, OptionError

# Browsers keep drawings per port, so the same one is tried every time.
_USUAL_PORT = 8731


class _Files(SimpleHTTPRequestHandler):
    # The Windows registry often maps these wrongly, and browsers insist on them.
    extensions_map = {  # noqa: RUF012
        ".css": "text/css",
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".svg": "image/svg+xml",
        ".wasm": "application/wasm",
    }

    def log_message(self, format: str, *args: Any) -> None:
        """Stay quiet."""


class _Server(ThreadingHTTPServer):
    # On Windows this option would let two servers share a port.
    allow_reuse_address = sys.platform != "win32"
    request_queue_size = 64

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)


def built_site() -> Path:
    """The page inside an installed package, or else a checkout's dist/."""
    package = Path(__file__).parent.parent
    for folder in (package / "site", package.parent / "dist"):
        if (folder / "index.html").is_file():
            return folder
    raise OneshotError("The page is not built yet: run 'npm run build'.")


def site_server(folder: Path, port: int | None) -> ThreadingHTTPServer:
    """A server for `folder`. Without a port it takes the usual one, or else any that is free."""
    handler = partial(_Files, directory=str(folder))
    try:
        return _Server(("127.0.0.1", _USUAL_PORT if port is None else port), handler)
    except OSError as error:
        if port is None:
            return site_server(folder, 0)
        raise OptionError(f"Cannot serve on port {port}: {error.strerror}.") from None
