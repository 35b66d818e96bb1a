"""`parambb app` in a process of its own, on a free port of loopback."""

import socket
import subprocess
import sys


class AppServer:
    def __init__(self, *arguments):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{port}"
        self._command = [sys.executable, "-m", "parambb", "app", *arguments, "--port", str(port), "--no-browser"]

    def __enter__(self):
        self.process = subprocess.Popen(self._command, stdout=subprocess.PIPE, text=True)
        if not any(self.url in line for line in iter(self.process.stdout.readline, "")):
            raise RuntimeError("The app did not start.")
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.communicate()
