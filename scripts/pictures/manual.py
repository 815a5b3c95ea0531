"""The pictures in docs/using.md."""

from scripts.pictures.camera import PICTURES, opened


def main() -> None:
    with opened() as app:
        app.page.emulate_media(reduced_motion="reduce")

        def take(name: str) -> None:
            app.page.mouse.move(0, 0)
            app.settled().page.screenshot(path=PICTURES / f"{name}.png", animations="disabled")

        app.button("Show the difference").click()
        take("page")
        app.show("schedules/trade-off")
        app.button("Fidelity against success: show large").click()
        take("stage")
        app.open_from("Examples")
        take("open")
