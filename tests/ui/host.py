"""A host for the site that keeps a log, can hold back or refuse a file, and can be slow."""

import threading
import time
from contextlib import contextmanager
from functools import partial
from urllib.parse import urlsplit

from oneshot_core.cli.server import SiteFiles, site_server

_PACKET = 16_384


class Host:
    def __init__(self, bits_per_second, latency):
        self.address = ""
        self.sent = []  # (path, bytes of the body), for each answer but a 304
        self.refused, self._held = set(), {}
        self._rate, self._latency = bits_per_second, latency
        self._link, self._free_at = threading.Lock(), 0.0

    @contextmanager
    def holding(self, name):
        """Keep requests for a file waiting until the block ends."""
        self._held[name] = threading.Event()
        try:
            yield
        finally:
            self._held.pop(name).set()

    @contextmanager
    def refusing(self, name):
        self.refused.add(name)
        try:
            yield
        finally:
            self.refused.remove(name)

    def names(self):
        return [path.rpartition("/")[2] for path, _ in self.sent]

    def wait_to_answer(self, path):
        if release := self._held.get(path.rpartition("/")[2]):
            release.wait()
        time.sleep(self._latency)

    def wait_to_send(self, size):
        """All connections share one link."""
        with self._link:
            # The slack keeps a thread that wakes late from leaving the link idle.
            self._free_at = max(self._free_at, time.monotonic() - 0.005) + 8 * size / self._rate
            wait = self._free_at - time.monotonic()
        time.sleep(max(wait, 0))


class _Files(SiteFiles):
    def __init__(self, host, *arguments, **options):
        self.host = host
        super().__init__(*arguments, **options)

    def send_head(self):
        self.host.wait_to_answer(urlsplit(self.path).path)
        if self.path.rpartition("/")[2] in self.host.refused:
            return self.send_error(503)
        return super().send_head()

    def copyfile(self, source, outputfile):
        self.host.sent.append((urlsplit(self.path).path, len(source.getvalue())))
        while packet := source.read(_PACKET):
            self.host.wait_to_send(len(packet))
            outputfile.write(packet)


@contextmanager
def hosting(folder, bits_per_second=float("inf"), latency=0.0):
    """Serve a folder on loopback, as `oneshot serve` does."""
    host = Host(bits_per_second, latency)
    with site_server(folder, 0) as server:
        server.RequestHandlerClass = partial(_Files, host, directory=str(folder))
        host.address = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield host
        finally:
            server.shutdown()
