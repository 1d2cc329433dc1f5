"""Fetching a pinned dataset from its address or from a mirror. Only a whole, verified file is kept."""

import math
import re
import shutil
import time
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote, urljoin, urlsplit
from urllib.request import url2pathname

from epiwaves.datasets.addresses import without_password as without_password
from epiwaves.datasets.pins import DamagedDatasetError, Dataset
from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import atomic, sha256
from epiwaves.support.version import __version__

if TYPE_CHECKING:
    import requests

_WHOLE = (200, 203)  # 203 comes through a proxy, and the checksum tells whether that changed the file
_PASSING_FAULTS = (408, 429, 500, 502, 503, 504)
_FIRST_WAIT = 0.25  # seconds; it doubles with each retry
_WAIT_IF_TOO_MANY = 5  # seconds, once, for a server that wants fewer requests and does not say for how long
_LONGEST_WAIT = 60  # seconds; a server that asks for more is left for the next run
_MOST_REDIRECTS = 10
# A host that has taken the call is alive, and may need this many time-outs to find the file.
_PATIENCE = 6
_SIGN_IN = "the network may want you to sign in"
_HEADERS = {"User-Agent": f"epiwaves/{__version__}"}  # Zenodo refuses the one that requests sends


class UnavailableError(EpiwavesError):
    """A dataset cannot be had just now."""


@dataclass(frozen=True)
class _Failure:
    """Why one try failed. `wait` is the least seconds before another, or None if none would help."""

    error: EpiwavesError
    wait: float | None = None
    retries: float = math.inf


def fetch(
    dataset: Dataset,
    folder: Path,
    mirror: str = "",
    timeout: float = 5,
    retries: int = 3,
    progress: bool = True,
) -> Path:
    """Put `dataset` into `folder`, unless it is there. With a `mirror`, nothing else is contacted."""
    target = folder / dataset.file_name
    if dataset.is_in(folder):
        return target
    url, stays = _address(dataset, mirror)
    with atomic(target) as partial:
        if isinstance(url, Path):
            shutil.copyfile(url, partial)
            if sha256(partial) != dataset.sha256:
                raise _wrong_file(dataset, str(url), partial)
            return target
        for attempt in range(retries + 1):
            failure = _download(dataset, url, partial, timeout, stays, progress)
            if failure is None:
                break
            if failure.wait is None or attempt >= min(retries, failure.retries):
                raise failure.error
            time.sleep(max(failure.wait, _FIRST_WAIT * 2**attempt))
    return target


def why_unavailable(dataset: Dataset, mirror: str = "", timeout: float = 5) -> str:
    """Ask whether a dataset can be had, without moving it. Empty unless it surely cannot."""
    try:
        url, stays = _address(dataset, mirror)
    except UnavailableError as error:
        return str(error)
    if isinstance(url, Path):
        return ""
    answer = _request("HEAD", url, timeout, stays)
    if isinstance(answer, _Failure):
        return str(answer.error)
    # Any other answer may be meant for HEAD alone, or may pass.
    return str(_refusal(answer).error) if answer.status_code in (404, 410) else ""


def _address(dataset: Dataset, mirror: str) -> tuple[str | Path, bool]:
    """A file that exists or an address, and whether redirects must stay on its host."""
    if dataset.is_local:
        file, holder = Path(dataset.path), "its paper's folder"
    elif not mirror:
        return dataset.url, False
    elif mirror.lower().startswith(("http://", "https://")):
        return f"{mirror.rstrip('/')}/{quote(dataset.file_name)}", True
    else:
        place = url2pathname(urlsplit(mirror).path) if mirror.startswith("file://") else mirror
        file, holder = Path(place).expanduser() / dataset.file_name, f"the mirror {without_password(mirror)}"
    if not file.is_file():
        raise UnavailableError(f"{holder} does not hold it")
    return file, True


def _request(method: str, url: str, timeout: float, stay_on_host: bool) -> "requests.Response | _Failure":
    import requests

    try:
        host, visited = urlsplit(url).hostname, []
    except ValueError:
        return _Failure(UnavailableError("the mirror is no valid address"))

    def check_redirect(response: requests.Response, **_: Any) -> None:
        if not response.is_redirect:
            return
        visited.append(response.url)
        # A server may send a client round once, to set a cookie.
        if visited.count(response.url) > 1 or len(visited) > _MOST_REDIRECTS:
            raise UnavailableError(f"{host} redirects in a loop, or over {_MOST_REDIRECTS} times")
        try:
            onward = requests.Request(url=urljoin(response.url, response.headers["location"])).prepare().url
            parts = urlsplit(str(onward))
            if parts.scheme not in ("http", "https"):
                raise ValueError
        except ValueError:
            raise UnavailableError(f"{host} redirects to a malformed address") from None
        if stay_on_host and parts.hostname != host:
            raise UnavailableError(f"the mirror redirects to another host, {parts.hostname}")

    waits, hooks = (timeout, _PATIENCE * timeout), {"response": check_redirect}
    try:
        return requests.request(method, url, headers=_HEADERS, stream=True, timeout=waits, hooks=hooks)
    except UnavailableError as error:
        return _Failure(error)
    except (requests.RequestException, ValueError) as error:
        return _no_answer(host, error, timeout)


def _download(
    dataset: Dataset, url: str, file: Path, timeout: float, stay_on_host: bool, progress: bool
) -> _Failure | None:
    """One try."""
    import requests

    from epiwaves.support.progress import progress_bar

    response = _request("GET", url, timeout, stay_on_host)
    if isinstance(response, _Failure):
        return response
    host, length = urlsplit(response.url).hostname, response.headers.get("content-length", "")
    with response:
        if response.status_code not in _WHOLE:
            return _refusal(response)
        bar = {"total": int(length) if length.isdigit() else None, "unit": "B", "unit_scale": True}
        try:
            with file.open("wb") as out, progress_bar(progress, desc=dataset.file_name, **bar) as shown:
                for block in response.iter_content(1 << 16):
                    shown.update(out.write(block))
        except requests.ConnectionError:  # which in a body is how requests reports a time-out
            return _Failure(
                UnavailableError(f"the transfer from {host} stalled for {_PATIENCE * timeout:g} s")
            )
        except requests.RequestException:
            message = (
                f"{without_password(url)} gave an incomplete file, so its checksum cannot match. "
                "Nothing was kept. Check the connection, and run again."
            )
            return _Failure(DamagedDatasetError(message), 0)
    if sha256(file) == dataset.sha256:
        return None
    if _is_page(file):
        cause = _why_a_page(response.url) if dataset.address and not stay_on_host else _SIGN_IN
        return _Failure(UnavailableError(f"a web page came in place of the file from {host}; {cause}"))
    # Without a length, only the checksum can tell that a transfer was cut.
    return _Failure(_wrong_file(dataset, url, file), None if length else 0)


def _no_answer(host: str | None, error: Exception, timeout: float) -> _Failure:
    from requests import exceptions

    wait = None
    if isinstance(error, exceptions.ProxyError):
        cause = f"the proxy to {host} failed or refused; check HTTPS_PROXY, HTTP_PROXY and NO_PROXY"
    elif isinstance(error, exceptions.SSLError) and "certificate" in str(error).lower():
        cause = f"the certificate of {host} is not trusted; REQUESTS_CA_BUNDLE can name your site's authority"
    elif isinstance(error, exceptions.SSLError):
        cause = f"no secure connection (TLS) could be made to {host}"
    # A silent server is not asked again, so that an offline run takes only seconds longer.
    elif isinstance(error, exceptions.Timeout):
        waited = timeout * (1 if isinstance(error, exceptions.ConnectTimeout) else _PATIENCE)
        cause = f"{host} was silent for {waited:g} s"
    else:
        cause, wait = f"{host} cannot be reached", 0
    return _Failure(UnavailableError(cause), wait)


def _refusal(response: "requests.Response") -> _Failure:
    host, status = urlsplit(response.url).hostname, response.status_code
    causes = {407: f"the proxy to {host} wants a password (407)", 511: f"{_SIGN_IN} (511)"}
    cause = causes.get(status, f"{host} answered {status}")
    if status not in _PASSING_FAULTS:
        return _Failure(UnavailableError(cause))
    wait = _seconds(response.headers.get("retry-after", ""))
    if wait is None and status == 429:
        return _Failure(UnavailableError(f"{cause}: too many requests"), _WAIT_IF_TOO_MANY, retries=1)
    if wait and wait > _LONGEST_WAIT:
        return _Failure(UnavailableError(f"{cause}, and asks for a wait of over {_LONGEST_WAIT} s"))
    return _Failure(UnavailableError(cause), wait or 0)


def _seconds(retry_after: str) -> float | None:
    """urllib3 reads the header. It cannot do the retries, since it sees neither the body nor its checksum."""
    from urllib3 import Retry, exceptions

    try:
        return Retry().parse_retry_after(retry_after)
    except exceptions.InvalidHeader:
        return None


def _is_page(file: Path) -> bool:
    with file.open("rb") as start:
        return bool(
            re.search(rb"<(!doctype html|html|head|body|meta|script)\b", start.read(1000), re.IGNORECASE)
        )


def _why_a_page(url: str) -> str:
    """At an address that a user gave. No network can put its own page into a secure connection."""
    cause = "if the url is that of a landing page, give the link that downloads the file"
    return cause if url.startswith("https:") else f"{cause}, or else {_SIGN_IN}"


def _wrong_file(dataset: Dataset, source: str, file: Path) -> DamagedDatasetError:
    return DamagedDatasetError(
        f"{without_password(source)} gave a file whose SHA-256 checksum is {sha256(file)}, not "
        f"{dataset.sha256}. Nothing was kept. "
        + (dataset.line_ends(file) or "Check the file, its pin, or any mirror or proxy, and run again.")
    )
