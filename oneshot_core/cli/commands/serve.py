"""Serve the page on this computer and open it."""

import argparse

from oneshot_core.support.checks import whole_number


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, metavar="N", help="default: 8731, or any free port")
    parser.add_argument("--no-open", action="store_true", help="do not open a browser")


def run(arguments: argparse.Namespace) -> None:
    import webbrowser

    from oneshot_core.cli.server import built_site, site_server

    port = None if arguments.port is None else whole_number("--port", arguments.port, 0, 65535)
    with site_server(built_site(), port) as server:
        url = f"http://127.0.0.1:{server.server_port}/"
        print(f"Oneshot is at {url} (Ctrl+C stops it)", flush=True)
        if not arguments.no_open:
            from threading import Thread

            # A text-mode browser would hold the thread that has to answer it.
            Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        server.serve_forever()
