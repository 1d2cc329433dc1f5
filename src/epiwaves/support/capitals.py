"""Turning clauses and labels into sentences and titles."""


def capitalised(text: str) -> str:
    """With a capital first letter. `str.capitalize` would also lower the rest, as in "Omicron" or "R0"."""
    return text[:1].upper() + text[1:]
