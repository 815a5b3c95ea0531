"""A file server for the built page, on loopback only."""

import gzip
import hashlib
import io
import sys
from functools import lru_cache, partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, BinaryIO
from urllib.parse import urlsplit

from oneshot_core.errors import OneshotError, OptionError

# Browsers keep drawings per port, so the same one is tried every time.
_USUAL_PORT = 8731
_COMPRESSED_ALREADY = {".bin", ".png", ".woff2"}


class SiteFiles(SimpleHTTPRequestHandler):
    """Compresses, and tells versions apart by content: an older version may have a later date."""

    # Chromium ignores the ETag of an HTTP/1.0 response.
    protocol_version = "HTTP/1.1"
    # The Windows registry often maps these wrongly, and browsers insist on them.
    extensions_map = {  # noqa: RUF012
        ".css": "text/css",
        ".js": "text/javascript",
        ".mjs": "text/javascript",
        ".svg": "image/svg+xml",
        ".wasm": "application/wasm",
    }

    def send_head(self) -> BinaryIO | None:
        path = Path(self.translate_path(self.path))
        if urlsplit(self.path).path.endswith("/"):
            path /= "index.html"
        try:
            content = path.read_bytes()
        except (OSError, ValueError):
            self.send_error(HTTPStatus.NOT_FOUND)
            return None
        tag = f'W/"{hashlib.sha256(content).hexdigest()[:32]}"'
        unchanged = tag == self.headers["If-None-Match"]
        self.send_response(HTTPStatus.NOT_MODIFIED if unchanged else HTTPStatus.OK)
        self.send_header("Connection", "close")
        self.send_header("ETag", tag)
        self.send_header("Cache-Control", "no-cache")
        self.send_header("Vary", "Accept-Encoding")
        if not unchanged:
            accepted = "gzip" in self.headers.get("Accept-Encoding", "")
            if accepted and path.suffix not in _COMPRESSED_ALREADY:
                content = _gzipped(content)
                self.send_header("Content-Encoding", "gzip")
            self.send_header("Content-Type", self.guess_type(path))
            self.send_header("Content-Length", str(len(content)))
        self.end_headers()
        return None if unchanged else io.BytesIO(content)

    def log_message(self, format: str, *args: Any) -> None:
        """Stay quiet."""


@lru_cache(maxsize=64)
def _gzipped(content: bytes) -> bytes:
    return gzip.compress(content, compresslevel=6, mtime=0)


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
    if (package.parent / "package.json").is_file():
        raise OneshotError("The page is not built yet: run 'npm run build'.")
    raise OneshotError(
        "Oneshot was installed without its page, which could not be built: that needs the npm "
        "registry. Install it again where the registry can be reached (pip install "
        "--force-reinstall --no-cache-dir, with -v to see why), or run 'npm start' in a clone."
    )


def site_server(folder: Path, port: int | None) -> ThreadingHTTPServer:
    """A server for `folder`. Without a port it takes the usual one, or else any that is free."""
    handler = partial(SiteFiles, directory=str(folder))
    try:
        return _Server(("127.0.0.1", _USUAL_PORT if port is None else port), handler)
    except OSError as error:
        if port is None:
            return site_server(folder, 0)
        raise OptionError(f"Cannot serve on port {port}: {error.strerror}.") from None
