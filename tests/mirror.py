"""A mirror on this machine's loopback address, which misbehaves on request."""

import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from epiwaves.review import downloads

BODY = b"date,cases\n" + b"2021-01-01,5\n" * 20_000


@pytest.fixture
def server(monkeypatch):
    """A mirror that gives the `answers` in turn, and then repeats the last."""
    monkeypatch.setattr(downloads, "_FIRST_WAIT", 0)
    monkeypatch.setenv("no_proxy", "*")
    finished = threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_HEAD(self):
            httpd.agents.append(self.headers["User-Agent"])
            self.send_response(httpd.head)
            self.end_headers()

        def do_GET(self):
            httpd.asked.append(self.path)
            httpd.agents.append(self.headers["User-Agent"])
            answer = httpd.answers[min(len(httpd.asked), len(httpd.answers)) - 1]
            if answer == "silence":
                finished.wait()
                return
            if answer == "slow":
                time.sleep(0.5)
            status, wait = answer if isinstance(answer, tuple) else (answer, None)
            whole = answer in ("file", "slow", "unsized", 203)
            body = (
                BODY
                if whole
                else BODY[:1000]
                if answer in ("half", "cut", "stall")
                else b"<!DOCTYPE html><p>Sign in"
            )
            self.send_response(status if isinstance(status, int) else 200)
            if answer not in ("cut", "unsized"):
                self.send_header("Content-Length", len(BODY if answer in ("half", "stall") else body))
            if wait:
                self.send_header("Location" if status == 301 else "Retry-After", wait)
            if answer == 302:  # to this same server, under another name
                self.send_header("Location", f"http://localhost:{httpd.server_port}/elsewhere")
            self.end_headers()
            self.wfile.write(body)
            if answer == "stall":
                finished.wait()

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as httpd:
        httpd.head, httpd.agents = 501, []
        httpd.asked, httpd.url = [], f"http://127.0.0.1:{httpd.server_port}/mirror/"
        threading.Thread(target=httpd.serve_forever, args=(0.01,), daemon=True).start()
        yield httpd
        finished.set()
        httpd.shutdown()
