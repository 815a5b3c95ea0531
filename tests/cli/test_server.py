import gzip
import os
from http.client import HTTPConnection

import pytest

from oneshot_core import OneshotError
from oneshot_core.cli import server
from tests.ui.host import hosting


def get(host, path, **headers):
    connection = HTTPConnection(host.address.split("/")[2])
    connection.request("GET", path, headers={k.replace("_", "-"): v for k, v in headers.items()})
    with connection.getresponse() as response:
        return response, response.read()


def test_compresses_for_those_who_accept_it(tmp_path):
    content = b"\0asm" * 1000
    (tmp_path / "python.wasm").write_bytes(content)
    with hosting(tmp_path) as host:
        response, body = get(host, "/python.wasm?x=1", Accept_Encoding="gzip, br")
        assert response.headers["Content-Type"] == "application/wasm"
        assert response.headers["Content-Encoding"] == "gzip"
        assert len(body) < 100 and gzip.decompress(body) == content
        assert get(host, "/python.wasm")[1] == content
        assert [get(host, path)[0].status for path in ("/", "/none", "/%00")] == [404] * 3


def test_another_version_is_never_called_unchanged_whatever_its_date(tmp_path):
    page = tmp_path / "index.html"
    page.write_text("one")
    with hosting(tmp_path) as host:
        tag = get(host, "/")[0].headers["ETag"]
        assert get(host, "/", If_None_Match=tag)[0].status == 304
        page.write_text("two")
        os.utime(page, (0, 0))
        assert get(host, "/", If_None_Match=tag)[1] == b"two"
        assert get(host, "/", If_Modified_Since="Fri, 01 Jan 2021 00:00:00 GMT")[1] == b"two"


def test_a_missing_page_is_explained_for_a_package_and_for_a_clone(tmp_path, monkeypatch):
    monkeypatch.setattr(server, "__file__", str(tmp_path / "oneshot_core/cli/server.py"))
    with pytest.raises(OneshotError, match=r"installed without its page.*npm registry"):
        server.built_site()
    (tmp_path / "package.json").touch()
    with pytest.raises(OneshotError, match="npm run build"):
        server.built_site()
