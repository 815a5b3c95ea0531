"""The README's animation: FOLD on the opening example, filmed by a clock that the script moves."""

import io
from collections.abc import Iterator

from PIL import Image

from scripts.pictures.camera import PICTURES, opened
from tests.ui.driver import App

_FRAME_MS = 100
_READING_MS = 1500
_MOST_BYTES = 700_000


def frames(app: App) -> Iterator[tuple[Image.Image, int]]:
    """Every picture of the replay on stage, with the milliseconds for which it stays."""
    page = app.page
    page.clock.install()
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 60"))

    def picture() -> Image.Image:
        return Image.open(io.BytesIO(page.screenshot())).convert("RGB")

    yield picture(), _READING_MS
    while app.button("Last step").is_enabled():
        page.keyboard.press("ArrowRight")
        page.clock.run_for(_FRAME_MS)
        while app.canvas.locator(".motion").count():
            yield picture(), _FRAME_MS
            page.clock.run_for(_FRAME_MS)
        yield picture(), _READING_MS
    yield picture(), _READING_MS


def main() -> None:
    with opened(1120, 680) as app:
        (first, *rest), durations = zip(*frames(app), strict=True)
    target = PICTURES / "replay.webp"
    options = {"quality": 54, "minimize_size": True, "allow_mixed": True}
    first.save(target, save_all=True, append_images=rest, duration=durations, loop=0, **options)
    if (size := target.stat().st_size) > _MOST_BYTES:
        raise SystemExit(f"{target.name} has {size:,} bytes, too many for a README.")
