"""The errors that users see. Each message names the cause and the way out."""

from collections.abc import Iterable
from difflib import get_close_matches


class EpiwavesError(Exception):
    """A failure that the user can mend; commands print it without a traceback."""


class InputError(EpiwavesError, ValueError):
    """A file, a parameter or an option that cannot be used as given."""


class WriteError(EpiwavesError):
    """An output could not be written."""


def suggest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest of the `known` names, or else lists them."""
    names = {name.casefold(): name for name in known}
    if close := get_close_matches(word.casefold(), names, n=1):
        return f"Did you mean {names[close[0]]!r}?"
    shown = list(names.values())
    return f"Choose from: {', '.join(shown[:20])}{', ...' if len(shown) > 20 else ''}."
