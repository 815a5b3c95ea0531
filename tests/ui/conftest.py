import pytest

from tests.support import ROOT
from tests.ui.browser import launch_options
from tests.ui.driver import LAPTOP, App, serving


@pytest.fixture(scope="session")
def browser_type_launch_args(browser_type_launch_args):
    return browser_type_launch_args | launch_options()


@pytest.fixture(scope="session")
def site():
    """The built site's address. It lies under a sub-path, as it does on most hosts."""
    assert (ROOT / "dist" / "index.html").exists(), "run 'npm run build' first"
    with serving(ROOT) as address:
        yield f"{address}dist/"


@pytest.fixture
def visit(new_context, site):
    """Opens the page in a fresh profile. A script error or a request elsewhere fails the test."""
    faults = []

    def check(request):
        if not request.url.startswith(("http://127.0.0.1:", "blob:", "data:")):
            faults.append(f"request to {request.url}")

    def open_page(fragment="", *, context=None, init=None, url=site, **options):
        options = {"viewport": LAPTOP, "service_workers": "block"} | options
        page = (context or new_context(**options)).new_page()
        page.on("pageerror", lambda error: faults.append(error.stack or str(error)))
        page.on("request", check)
        if init:
            page.add_init_script(init)
        page.goto(url + fragment)
        return App(page)

    yield open_page
    assert not faults


@pytest.fixture
def app(visit):
    """The page on `house`, with its first answer shown."""
    opened = visit().ready()
    opened.fidelity()
    return opened
