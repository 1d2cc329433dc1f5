"""Fetching a pinned dataset from its address or from a mirror. Only a whole, verified file is kept."""

import shutil
import time
from pathlib import Path
from typing import Any
from urllib.parse import quote, urljoin, urlsplit
from urllib.request import url2pathname

from epiwaves.review.datasets import DamagedDatasetError, Dataset
from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import atomic, sha256

_PASSING_FAULTS = (408, 429, 500, 502, 503, 504)
_FIRST_WAIT = 0.25  # seconds; it doubles with each retry


class UnavailableError(EpiwavesError):
    """A dataset cannot be had just now."""


def fetch(dataset: Dataset, folder: Path, mirror: str = "", timeout: float = 5, retries: int = 3) -> Path:
    """Put `dataset` into `folder`, unless it is there. With a `mirror`, nothing else is contacted."""
    target = folder / dataset.file_name
    if dataset.is_in(folder):
        return target
    if mirror.lower().startswith(("http://", "https://")):
        source: str | Path = f"{mirror.rstrip('/')}/{quote(dataset.file_name)}"
    elif mirror:
        place = url2pathname(urlsplit(mirror).path) if mirror.startswith("file://") else mirror
        source = Path(place).expanduser() / dataset.file_name
        if not source.is_file():
            raise UnavailableError(f"the mirror {mirror} does not hold it")
    else:
        source = dataset.url
    with atomic(target) as partial:
        if isinstance(source, Path):
            shutil.copyfile(source, partial)
        else:
            _download(source, partial, timeout, retries, stay_on_host=bool(mirror))
        if (found := sha256(partial)) != dataset.sha256:
            is_page = partial.read_bytes()[:200].lstrip().lower().startswith((b"<!doctype html", b"<html"))
            raise DamagedDatasetError(
                f"{source} gave {'a web page' if is_page else 'a file'} whose SHA-256 checksum is {found}, "
                f"not {dataset.sha256}. Nothing was kept. Check the mirror or any proxy, and run again."
            )
    return target


def _download(url: str, file: Path, timeout: float, retries: int, stay_on_host: bool) -> None:
    import requests
    from pooch import HTTPDownloader
    from tqdm import tqdm

    answered = False

    def on_response(response: requests.Response, **_: Any) -> None:
        nonlocal answered
        answered = response.status_code == 200
        onward = urlsplit(urljoin(url, response.headers.get("location", "")))
        if stay_on_host and response.is_redirect and onward.hostname != urlsplit(url).hostname:
            raise UnavailableError(f"the mirror redirects to another host, {onward.hostname}")

    for attempt in range(retries + 1):
        answered = False
        # Given a total, the bar is true before pooch has asked it whether it is wanted.
        with tqdm(total=1, desc=url.rsplit("/", 1)[-1], unit="B", unit_scale=True) as bar:
            download = HTTPDownloader(bar, 1 << 16, timeout=timeout, hooks={"response": on_response})
            try:
                download(url, str(file), None)
                return
            except requests.RequestException as error:
                bar.leave = False
                status = None if error.response is None else error.response.status_code
                # A silent server is not asked again, so that an offline run takes only seconds longer.
                silent = isinstance(error, requests.Timeout)
        if attempt == retries or silent or status not in (None, *_PASSING_FAULTS):
            break
        time.sleep(_FIRST_WAIT * 2**attempt)
    if answered:
        raise DamagedDatasetError(
            f"{url} gave an incomplete file in each of {attempt + 1} tries, so its checksum cannot match. "
            "Nothing was kept. Check the connection, and run again."
        )
    cause = (
        f"answered {status}" if status else f"was silent for {timeout:g} s" if silent else "cannot be reached"
    )
    raise UnavailableError(f"{urlsplit(url).hostname} {cause}")
