"""Starts Streamlit on the app. It runs in this very process, so ending the command leaves nothing behind."""

import ctypes
import errno
import os
import platform
import runpy
import socket
import sys
import threading
import time
import webbrowser
from contextlib import closing
from http.client import HTTPConnection, HTTPException

from parambb.analysis import highs_process
from parambb.model import InputError
from parambb.problems.samples import APP_ROOT

USUAL_PORTS = range(8501, 8601)
M_ARENA_MAX = -8  # in glibc's malloc.h
SETTINGS = {
    "server.headless": "true",
    "server.showEmailPrompt": "false",
    "server.fileWatcherType": "none",
    "browser.gatherUsageStats": "false",
    "logger.hideWelcomeMessage": "true",
}


def serve(host: str, port: int | None, browser: bool) -> None:
    """The process ends when the server is stopped."""
    port = choose_port(host, port)
    _share_one_heap()
    highs_process.prepare()
    threading.Thread(target=_announce, args=(host, port, browser), daemon=True).start()
    settings = SETTINGS | {"server.address": host, "server.port": str(port)}
    sys.argv = ["streamlit", "run", str(APP_ROOT / "app.py"), *(f"--{key}={value}" for key, value in settings.items())]
    try:
        runpy.run_module("streamlit", run_name="__main__")
    except SystemExit as end:
        # Visitors' work may still be going on. Python would wait for some of its threads, and abort on one in HiGHS.
        if end.code:
            raise
        sys.stdout.flush()
        os._exit(0)


def choose_port(host: str, wanted: int | None) -> int:
    if wanted is not None and not 1 <= wanted <= 65535:
        raise InputError(f"There is no port {wanted}.", "Give one from 1 to 65535.")
    for port in USUAL_PORTS if wanted is None else [wanted]:
        try:
            socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET).close()
        except (OSError, TypeError) as error:  # a TypeError is for a name that cannot be a host's
            if getattr(error, "errno", None) != errno.EADDRINUSE:
                raise InputError(
                    f"Cannot listen on {host}, port {port}: {error}.", "Check --host and --port."
                ) from None
        else:
            return port
    if wanted is None:
        raise InputError(f"Ports {USUAL_PORTS[0]} to {USUAL_PORTS[-1]} are all in use.", "Give another with --port.")
    raise InputError(f"Port {wanted} is in use.", "Give another, or leave --port out to get a free one.")


def _share_one_heap() -> None:
    """glibc gives threads heaps of their own. Each visit runs in a new thread, so freed memory would pile up in all."""
    if platform.libc_ver()[0] == "glibc" and "MALLOC_ARENA_MAX" not in os.environ:
        ctypes.CDLL(None).mallopt(M_ARENA_MAX, 1)


def _announce(host: str, port: int, browser: bool) -> None:
    host = {"": "127.0.0.1", "0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    while not _answers(host, port):
        time.sleep(0.1)
    url = f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
    if base := os.environ.get("STREAMLIT_SERVER_BASE_URL_PATH", "").strip("/"):
        url += f"/{base}/"
    print(f"parambb is running at {url}\nPress Ctrl-C to stop it.", flush=True)
    if browser and not (_has_screen() and webbrowser.open(url)):
        print("No browser could be started here, so open that address yourself.", flush=True)


def _answers(host: str, port: int) -> bool:
    try:
        with closing(HTTPConnection(host, port, timeout=2)) as connection:
            connection.request("GET", "/_stcore/health")
            connection.getresponse()
    except (OSError, HTTPException):
        return False
    return True


def _has_screen() -> bool:
    """Without one, `webbrowser` would hand the terminal to a text browser, which cannot run the app."""
    return sys.platform in ("win32", "darwin") or any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")))
