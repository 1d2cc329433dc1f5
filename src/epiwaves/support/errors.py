"""The errors that users see. Each message names the cause and the way out."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches


class EpiwavesError(Exception):
    """A failure that the user can mend; commands print it without a traceback."""


class InputError(EpiwavesError, ValueError):
    """A file, a parameter or an option that cannot be used as given."""

    keys: tuple[str | int, ...] = ()  # which lead to the mistake, if it is in a YAML file
    row: int = 0  # counted from 1, if it is within a text of several lines


class WriteError(EpiwavesError):
    """An output could not be written."""


@contextmanager
def under(*keys: str | int, row: int = 0) -> Iterator[None]:
    """Note under which keys of a YAML file a mistake lies, so that `in_file` can give its line."""
    try:
        yield
    except InputError as error:
        error.keys, error.row = (*keys, *error.keys), error.row or row
        raise


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest of the `known` names, or else lists them."""
    names = {name.casefold(): name for name in known}
    if close := get_close_matches(word.casefold(), names, n=1):
        return f"Did you mean {names[close[0]]!r}?"
    shown = list(names.values())
    return f"Choose from: {', '.join(shown[:20])}{', ...' if len(shown) > 20 else ''}."
