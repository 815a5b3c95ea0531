"""The built page, ready to be photographed."""

from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import sync_playwright

from tests.support import ROOT
from tests.ui.browser import launch_options
from tests.ui.driver import App, serving

PICTURES = ROOT / "docs" / "pictures"


@contextmanager
def opened(width: int = 1280, height: int = 720) -> Iterator[App]:
    """The opening example in the light theme, as a returning user sees it."""
    PICTURES.mkdir(exist_ok=True)
    with serving(ROOT / "dist") as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(**launch_options()).new_page(
            viewport={"width": width, "height": height}, service_workers="block"
        )
        page.add_init_script("localStorage['oneshot.welcomed'] = 'yes'")
        page.goto(address)
        yield App(page).ready().settled()
