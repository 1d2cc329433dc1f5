"""Fetching a pinned dataset from its address or from a mirror. Only a whole, verified file is kept."""

import re
import shutil
import time
from contextlib import suppress
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any
from urllib.parse import quote, urljoin, urlsplit
from urllib.request import url2pathname

from epiwaves.review.datasets import DamagedDatasetError, Dataset
from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import atomic, sha256

if TYPE_CHECKING:
    import requests

_PASSING_FAULTS = (408, 429, 500, 502, 503, 504)
_FIRST_WAIT = 0.25  # seconds; it doubles with each retry
_LONGEST_WAIT = 60  # seconds; a server that asks for more is left for the next run
# A host that has taken the call is alive, and may need this many time-outs to find the file.
_PATIENCE = 6
_CREDENTIALS = re.compile(r"(?<=://)(?:[^\s/:@]*:\S*|[^\s/@]+)@")


class UnavailableError(EpiwavesError):
    """A dataset cannot be had just now."""


@dataclass(frozen=True)
class _Failure:
    """Why one try failed. `wait` is the least seconds before another, or None if none would help."""

    error: EpiwavesError
    wait: float | None = None


def without_password(text: str) -> str:
    """`text` with the user and the password of any address in it hidden."""
    return _CREDENTIALS.sub("***@", text)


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
    with atomic(target) as partial:
        if mirror and not mirror.lower().startswith(("http://", "https://")):
            _copy(dataset, mirror, partial)
            return target
        url = f"{mirror.rstrip('/')}/{quote(dataset.file_name)}" if mirror else dataset.url
        for attempt in range(retries + 1):
            failure = _download(dataset, url, partial, timeout, bool(mirror), progress)
            if failure is None:
                break
            if failure.wait is None or attempt == retries:
                raise failure.error
            time.sleep(max(failure.wait, _FIRST_WAIT * 2**attempt))
    return target


def _copy(dataset: Dataset, mirror: str, file: Path) -> None:
    place = url2pathname(urlsplit(mirror).path) if mirror.startswith("file://") else mirror
    source = Path(place).expanduser() / dataset.file_name
    if not source.is_file():
        raise UnavailableError(f"the mirror {without_password(mirror)} does not hold it")
    shutil.copyfile(source, file)
    if sha256(file) != dataset.sha256:
        raise _wrong_file(dataset, str(source), file)


def _download(
    dataset: Dataset, url: str, file: Path, timeout: float, stay_on_host: bool, progress: bool
) -> _Failure | None:
    """One try."""
    import requests
    from tqdm import tqdm

    try:
        host = urlsplit(url).hostname
    except ValueError:
        return _Failure(UnavailableError("the mirror is no valid address"))

    def check_redirect(response: requests.Response, **_: Any) -> None:
        onward = urlsplit(urljoin(url, response.headers.get("location", ""))).hostname
        if stay_on_host and response.is_redirect and onward != host:
            raise UnavailableError(f"the mirror redirects to another host, {onward}")

    try:
        response = requests.get(
            url, stream=True, timeout=(timeout, _PATIENCE * timeout), hooks={"response": check_redirect}
        )
    except requests.RequestException as error:
        return _no_answer(host, error, timeout)
    with response:
        if response.status_code != 200:
            return _refusal(host, response)
        length = response.headers.get("content-length", "")
        bar = {"total": int(length) if length.isdigit() else None, "unit": "B", "unit_scale": True}
        try:
            with file.open("wb") as out, tqdm(desc=dataset.file_name, disable=not progress, **bar) as shown:
                for block in response.iter_content(1 << 16):
                    shown.update(out.write(block))
        except requests.RequestException:
            message = (
                f"{without_password(url)} gave an incomplete file, so its checksum cannot match. "
                "Nothing was kept. Check the connection, and run again."
            )
            return _Failure(DamagedDatasetError(message), 0)
    if sha256(file) == dataset.sha256:
        return None
    # Without a length, only the checksum can tell that a transfer was cut.
    return _Failure(_wrong_file(dataset, url, file), None if length or _is_page(file) else 0)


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


def _refusal(host: str | None, response: "requests.Response") -> _Failure:
    status = response.status_code
    cause = f"the proxy to {host} wants a password (407)" if status == 407 else f"{host} answered {status}"
    if status not in _PASSING_FAULTS:
        return _Failure(UnavailableError(cause))
    wait = _seconds(response.headers.get("retry-after", ""))
    if wait > _LONGEST_WAIT:
        return _Failure(UnavailableError(f"{cause}, and asks for a wait of over {_LONGEST_WAIT} s"))
    return _Failure(UnavailableError(cause), wait)


def _seconds(retry_after: str) -> float:
    """The header gives a number of seconds, or a date."""
    with suppress(ValueError):
        return int(retry_after)
    with suppress(ValueError):
        return parsedate_to_datetime(retry_after).timestamp() - time.time()
    return 0


def _is_page(file: Path) -> bool:
    return file.read_bytes()[:200].lstrip().lower().startswith((b"<!doctype html", b"<html"))


def _wrong_file(dataset: Dataset, source: str, file: Path) -> DamagedDatasetError:
    return DamagedDatasetError(
        f"{without_password(source)} gave {'a web page' if _is_page(file) else 'a file'} whose SHA-256 "
        f"checksum is {sha256(file)}, not {dataset.sha256}. Nothing was kept. "
        "Check the mirror or any proxy, and run again."
    )
