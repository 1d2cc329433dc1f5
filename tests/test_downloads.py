"""Downloads, against a server on this machine's loopback address."""

import hashlib
import socket
import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from support import ROOT

from epiwaves.review import downloads
from epiwaves.review.datasets import DamagedDatasetError, Dataset, read_sources
from epiwaves.review.downloads import UnavailableError, fetch

BODY = b"date,cases\n" + b"2021-01-01,5\n" * 20_000
DATASET = Dataset(
    "A test", "owner/name", "0" * 40, "a/my cases.csv", hashlib.sha256(BODY).hexdigest(), "", ""
)


@pytest.fixture
def server(monkeypatch):
    """A mirror that gives the `answers` in turn, and then repeats the last."""
    monkeypatch.setattr(downloads, "_FIRST_WAIT", 0)
    monkeypatch.setenv("no_proxy", "*")
    finished = threading.Event()

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            httpd.asked.append(self.path)
            answer = httpd.answers[min(len(httpd.asked), len(httpd.answers)) - 1]
            if answer == "silence":
                finished.wait()
                return
            body = {"file": BODY, "half": BODY[: len(BODY) // 2], "page": b"<!DOCTYPE html><p>Sign in"}.get(
                answer, b""
            )
            self.send_response(answer if isinstance(answer, int) else 200)
            self.send_header("Content-Length", len(BODY if answer == "half" else body))
            if answer == 302:  # to this same server, under another name
                self.send_header("Location", f"http://localhost:{httpd.server_port}/elsewhere")
            self.end_headers()
            self.wfile.write(body)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as httpd:
        httpd.asked, httpd.url = [], f"http://127.0.0.1:{httpd.server_port}/mirror/"
        threading.Thread(target=httpd.serve_forever, args=(0.01,), daemon=True).start()
        yield httpd
        finished.set()
        httpd.shutdown()


@pytest.mark.parametrize("answers", [["file"], [503, "file"], ["half", 500, "file"]])
def test_the_file_arrives_after_passing_faults_and_is_fetched_once(server, tmp_path, answers, capsys):
    server.answers = answers
    for _ in range(2):
        assert fetch(DATASET, tmp_path, server.url).read_bytes() == BODY
    assert server.asked == ["/mirror/my%20cases.csv"] * len(answers)
    assert [file.name for file in tmp_path.iterdir()] == ["my cases.csv"]
    assert "100%" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("answer", "error", "message", "tries"),
    [
        ("page", DamagedDatasetError, "a web page whose SHA-256", 1),
        ("half", DamagedDatasetError, "incomplete file", 4),
        (404, UnavailableError, "answered 404", 1),
        (503, UnavailableError, "answered 503", 4),
        ("silence", UnavailableError, "silent for 0.5 s", 1),
        (302, UnavailableError, "another host", 1),
    ],
)
def test_a_bad_answer_is_named_and_nothing_is_kept(server, tmp_path, answer, error, message, tries):
    server.answers = [answer]
    with pytest.raises(error, match=message):
        fetch(DATASET, tmp_path, server.url, timeout=0.5)
    assert len(server.asked) == tries and not list(tmp_path.iterdir())


def test_a_closed_port_is_unavailable(server, tmp_path):
    with socket.socket() as reserved, pytest.raises(UnavailableError, match="cannot be reached"):
        reserved.bind(("127.0.0.1", 0))
        fetch(DATASET, tmp_path, f"http://127.0.0.1:{reserved.getsockname()[1]}")


def test_without_a_mirror_the_pinned_address_is_used(server, tmp_path, monkeypatch):
    assert DATASET.url == f"https://raw.githubusercontent.com/owner/name/{'0' * 40}/a/my%20cases.csv"
    server.answers = ["file"]
    monkeypatch.setattr(Dataset, "url", server.url + "pinned")
    assert fetch(DATASET, tmp_path).read_bytes() == BODY and server.asked == ["/mirror/pinned"]


def test_a_folder_as_mirror_is_checked_too(tmp_path):
    with pytest.raises(UnavailableError, match="does not hold it"):
        fetch(DATASET, tmp_path / "data", str(tmp_path))
    (tmp_path / "my cases.csv").write_bytes(BODY)
    with pytest.raises(DamagedDatasetError, match="Nothing was kept"):
        fetch(replace(DATASET, sha256="0" * 64), tmp_path / "data", str(tmp_path))
    assert not list((tmp_path / "data").iterdir())
    assert fetch(DATASET, tmp_path / "data", tmp_path.as_uri()).read_bytes() == BODY


def test_the_pins_are_those_of_the_real_files(dataset):
    sources = read_sources(ROOT / "data/sources.yaml")
    assert [source.is_in(dataset(name).parent) for name, source in sources.items()] == [True] * 4
