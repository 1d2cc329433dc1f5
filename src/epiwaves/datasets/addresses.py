"""Addresses as they may be shown, without what would let a reader use the account behind them."""

import re

_CREDENTIALS = re.compile(r"(?<=://)(?:[^\s/:@]*:\S*|[^\s/@]+)@")
_QUERY = re.compile(r"(https?://[^\s?#\"]*)([?#][^\s\"]*)", re.IGNORECASE)
_PART = re.compile(r"(?<=[?&#])([^=&#]*=)?[^&#]+")
# A key goes by any name, so every value is hidden but those that only ask for a form of the file.
_HARMLESS = re.compile(r"(accessType|action|dl|download|export|format|raw|version)=\w{0,10}")


def without_password(text: str) -> str:
    """`text` with the user, the password and any key of each address in it hidden."""

    def part(found: re.Match[str]) -> str:
        return found[0] if _HARMLESS.fullmatch(found[0]) else f"{found[1] or ''}***"

    return _QUERY.sub(lambda found: found[1] + _PART.sub(part, found[2]), _CREDENTIALS.sub("***@", text))
