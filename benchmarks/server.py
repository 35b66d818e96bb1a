"""The app in a process of its own, on a free port of loopback. The tests start it this way too."""

import socket
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Self

from parambb.cli.launch import SETTINGS


class Server:
    """Runs a command that takes a port as its last argument, and prints its address once it serves."""

    def __init__(self, command: Sequence[str], folder: Path | None = None) -> None:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{port}"
        self._command, self._folder = [*command, str(port)], folder

    def __enter__(self) -> Self:
        self.process = subprocess.Popen(self._command, stdout=subprocess.PIPE, text=True, cwd=self._folder)
        if not any(self.url in line for line in self.process.stdout or ()):
            raise RuntimeError("The app did not start.")
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.communicate()


class AppServer(Server):
    """`folder` is a checkout of another version, to serve in place of this one."""

    def __init__(self, *arguments: str, folder: Path | None = None) -> None:
        super().__init__([sys.executable, "-m", "parambb", "app", *arguments, "--no-browser", "--port"], folder)


class OneChartServer(Server):
    def __init__(self) -> None:
        settings = SETTINGS | {"server.address": "127.0.0.1", "logger.hideWelcomeMessage": "false"}
        flags = [f"--{key}={value}" for key, value in settings.items()]
        script = str(Path(__file__).with_name("one_chart.py"))
        super().__init__([sys.executable, "-m", "streamlit", "run", script, *flags, "--server.port"])
