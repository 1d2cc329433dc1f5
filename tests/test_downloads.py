"""Downloads, against a server on this machine's loopback address."""

import hashlib
import re
import shutil
import socket
import ssl
import subprocess
import threading
import time
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from mirror import BODY
from support import ROOT, need

from epiwaves import EpiwavesError, InputError, __version__
from epiwaves.datasets.downloads import UnavailableError, fetch, why_unavailable
from epiwaves.datasets.pins import DamagedDatasetError, Dataset, PinEntry, read_sources, told_apart
from epiwaves.folders.papers import datasets_of
from epiwaves.review import downloads

DATASET = Dataset(
    "A test", "owner/name", "0" * 40, "a/my cases.csv", hashlib.sha256(BODY).hexdigest(), "", ""
)


@pytest.mark.parametrize(
    "answers", [["file"], [203], [503, "file"], ["half", 500, "file"], ["cut", "unsized"]]
)
def test_the_file_arrives_after_passing_faults_and_is_fetched_once(server, tmp_path, answers, capsys):
    server.answers = answers
    for _ in range(2):
        assert fetch(DATASET, tmp_path, server.url).read_bytes() == BODY
    assert server.asked == ["/mirror/my%20cases.csv"] * len(answers)
    assert [file.name for file in tmp_path.iterdir()] == ["my cases.csv"]
    assert capsys.readouterr().err == ""  # a bar is for a terminal


@pytest.mark.parametrize(
    ("answer", "error", "message", "tries"),
    [
        ("page", UnavailableError, "a web page came in place of the file .* sign in", 1),
        (511, UnavailableError, "sign in", 1),
        ("stall", UnavailableError, "stalled for 1.2 s", 1),
        ((301, "http://[bad"), UnavailableError, "malformed address", 1),
        ((301, "http://127.0.0.1:port/"), UnavailableError, "malformed address", 1),
        ((301, "file:///x"), UnavailableError, "malformed address", 1),
        ((301, "/round"), UnavailableError, "in a loop", 3),
        ("half", DamagedDatasetError, "incomplete file", 4),
        (404, UnavailableError, "answered 404", 1),
        (503, UnavailableError, "answered 503", 4),
        ("silence", UnavailableError, "silent for 1.2 s", 1),
        ("cut", DamagedDatasetError, "SHA-256", 4),
        ((429, "3600"), UnavailableError, "wait of over 60 s", 1),
        (407, UnavailableError, "proxy", 1),
        (302, UnavailableError, "another host", 1),
    ],
)
def test_a_bad_answer_is_named_and_nothing_is_kept(server, tmp_path, answer, error, message, tries):
    server.answers = [answer]
    with pytest.raises(error, match=message) as caught:
        fetch(DATASET, tmp_path, server.url.replace("//", "//reader:s3@cret@"), timeout=0.2)
    assert "cret" not in str(caught.value)
    assert len(server.asked) == tries and not list(tmp_path.iterdir())


@pytest.fixture
def waits(monkeypatch):
    """Those that a download would sleep, on a machine far from Greenwich."""
    monkeypatch.setattr(downloads.time, "sleep", (slept := []).append)
    with monkeypatch.context() as zone:
        zone.setenv("TZ", "EAST-9")
        time.tzset()
        yield slept
    time.tzset()


@pytest.mark.parametrize(
    "form", ["40", "%a, %d %b %Y %H:%M:%S GMT", "%A, %d-%b-%y %H:%M:%S GMT", "%a %b %d %H:%M:%S %Y"]
)
def test_the_wait_that_a_server_asks_for_is_kept(server, tmp_path, waits, form):
    server.answers = [(429, time.strftime(form, time.gmtime(time.time() + 40))), "file"]
    fetch(DATASET, tmp_path, server.url)
    assert waits == [pytest.approx(40, abs=10)]


def test_a_server_that_has_too_many_requests_gets_one_more_after_a_pause(server, tmp_path, waits):
    server.answers = [429]
    with pytest.raises(UnavailableError, match="too many requests"):
        fetch(DATASET, tmp_path, server.url)
    assert (waits, len(server.asked)) == ([5], 2)


@pytest.mark.parametrize(
    ("status", "reason"), [(200, ""), (501, ""), (503, ""), (404, "127.0.0.1 answered 404")]
)
def test_asking_what_can_be_had_moves_nothing(server, status, reason):
    server.head = status
    assert why_unavailable(DATASET, server.url) == reason and server.asked == []


def test_a_slow_first_byte_is_waited_for(server, tmp_path):
    server.answers = ["slow"]
    assert fetch(DATASET, tmp_path, server.url, timeout=0.4).read_bytes() == BODY


def test_a_fault_of_the_proxy_is_named(tmp_path, monkeypatch):
    with socket.socket() as reserved, pytest.raises(UnavailableError, match="the proxy"):
        reserved.bind(("127.0.0.1", 0))
        address = f"http://127.0.0.1:{reserved.getsockname()[1]}"
        for name, value in (("http_proxy", address), ("no_proxy", ""), ("NO_PROXY", "")):
            monkeypatch.setenv(name, value)
        fetch(DATASET, tmp_path, address)


def test_an_untrusted_certificate_is_named(tmp_path, monkeypatch):
    need(shutil.which("openssl"), "needs openssl")
    monkeypatch.setenv("no_proxy", "*")
    pem = tmp_path / "own.pem"
    command = ["openssl", "req", "-x509", "-newkey", "rsa:2048", "-nodes", "-subj", "/CN=127.0.0.1"]
    subprocess.run([*command, "-keyout", pem, "-out", tmp_path / "own.crt"], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "own.crt", pem)
    with ThreadingHTTPServer(("127.0.0.1", 0), BaseHTTPRequestHandler) as httpd:
        httpd.socket = context.wrap_socket(httpd.socket, server_side=True)
        threading.Thread(target=httpd.handle_request, daemon=True).start()
        with pytest.raises(UnavailableError, match=r"certificate of 127\.0\.0\.1 is not trusted"):
            fetch(DATASET, tmp_path, f"https://127.0.0.1:{httpd.server_port}")


def test_a_closed_port_is_unavailable(server, tmp_path):
    with socket.socket() as reserved, pytest.raises(UnavailableError, match="cannot be reached"):
        reserved.bind(("127.0.0.1", 0))
        fetch(DATASET, tmp_path, f"http://127.0.0.1:{reserved.getsockname()[1]}")


def test_without_a_mirror_the_pinned_address_is_used(server, tmp_path, monkeypatch):
    assert DATASET.url == f"https://raw.githubusercontent.com/owner/name/{'0' * 40}/a/my%20cases.csv"
    server.answers = ["file"]
    monkeypatch.setattr(Dataset, "url", server.url + "pinned")
    assert fetch(DATASET, tmp_path).read_bytes() == BODY and server.asked == ["/mirror/pinned"]


def pinned(url, body=BODY):
    entry = {"title": "", "credit": "", "licence": "", "sha256": hashlib.sha256(body).hexdigest(), "url": url}
    return PinEntry.checked(entry).dataset(Path())


def test_each_request_says_who_asks(server, tmp_path):
    server.answers, dataset = [(301, "/moved"), "file"], pinned(server.url + "cases.csv")
    assert not why_unavailable(dataset) and fetch(dataset, tmp_path).read_bytes() == BODY
    assert server.agents == [f"epiwaves/{__version__}"] * 3


@pytest.mark.parametrize(
    ("end", "name"),
    [("download/ab3de/", "ab3de"), ("a%20b.csv?download=1", "a b.csv"), ("x/%2E%2E", "download")],
)
def test_any_address_of_a_file_gives_it_a_name(server, tmp_path, end, name):
    server.answers = ["file"]
    assert fetch(pinned(server.url + end), tmp_path) == tmp_path / name


@pytest.mark.parametrize(
    "url", ["https://example.org/", "example.org/a.csv", "ftp://example.org/a?key=s3cret"]
)
def test_what_is_no_address_of_a_file_is_refused(url):
    with pytest.raises(InputError, match="must start with https://") as caught:
        pinned(url)
    assert "s3cret" not in str(caught.value)


def test_a_landing_page_is_named_as_one_unless_it_came_from_a_mirror(server, tmp_path):
    server.answers, dataset = ["page"], pinned(server.url + "records/123")
    with pytest.raises(UnavailableError, match="landing page, give the link that downloads the file"):
        fetch(dataset, tmp_path)
    with pytest.raises(UnavailableError, match="; the network may want you to sign in"):
        fetch(dataset, tmp_path, server.url)
    assert "network" not in downloads._why_a_page("https://example.org/records/123")


def test_files_of_one_name_can_lie_side_by_side(tmp_path):
    ends = {
        "cases": "ab3de/download",
        "deaths": "fg4hi/download",
        "mine": "Variants.csv",
        "tests": "tests.csv",
    }
    given = {name: pinned(f"https://example.org/{end}", name.encode()) for name, end in ends.items()}
    found = told_apart(datasets_of([]) | given)
    names = ["cases-download", "deaths-download", "mine-Variants.csv", "tests.csv", "variants.csv"]
    assert [found[name].file_name for name in (*ends, "variants")] == names
    for name in ends:
        (tmp_path / found[name].file_name).write_text(name)
    assert [fetch(found[x], tmp_path / "got", str(tmp_path)).read_text() for x in ends] == list(ends)
    assert all(found[name].url == given[name].url for name in ends)


@pytest.mark.parametrize(
    ("given", "shown"),
    [
        ("example.org/a.csv?download=1&token=s3.cr-et", "example.org/a.csv?download=1&token=***"),
        ("example.org/ab3de/?view_only=s3cret#s3cret", "example.org/ab3de/?view_only=***#***"),
        ("me:s3cret@example.org/a.csv?s3cret&$$app=s3=", "***@example.org/a.csv?***&$$app=***"),
        ("example.org/a.csv", "example.org/a.csv"),
    ],
)
def test_an_address_is_shown_without_its_key(given, shown):
    assert pinned(f"https://{given}").shown_url == f"https://{shown}"


@pytest.mark.parametrize("answer", ["file", "page", "half", 403])
def test_a_key_reaches_the_server_and_no_message(server, tmp_path, answer):
    server.answers, dataset = [answer], pinned(server.url + "a.csv?key=s3cret", b"another file")
    for attempt in (lambda: fetch(dataset, tmp_path, retries=0), lambda: dataset.require(tmp_path)):
        with pytest.raises(EpiwavesError) as caught:
            attempt()
        assert "s3cret" not in str(caught.value)
    assert server.asked == ["/mirror/a.csv?key=s3cret"]


def test_only_the_download_itself_has_the_whole_address():
    files = [x for top in ("src", "scripts", "workflow") for x in (ROOT / top).rglob("*.*")]
    texts = {x.name: x.read_text() for x in files if x.suffix in (".py", ".smk", ".html", ".md")}
    assert {name for name, text in texts.items() if re.search(r"\w\]?\.url\b", text)} == {
        "downloads.py",
        "pins.py",
    }


def test_moscows_licence_is_that_of_its_repository():
    assert read_sources(ROOT / "data/sources.yaml")["moscow"].licence.startswith("CC BY-SA")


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
    assert [source.is_in(dataset(name).parent) for name, source in sources.items()] == [True] * 13
