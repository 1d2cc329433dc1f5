"""How a result shows itself in a notebook."""

from collections.abc import Sequence
from html import escape
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.figure import Figure

_MOST_ROWS = 12


def brief(sentence: str, table: "pd.DataFrame | Sequence[Sequence[str]]") -> str:
    """A sentence and a short table, as HTML. A list of rows starts with the headings."""
    import pandas as pd

    table = table if isinstance(table, pd.DataFrame) else pd.DataFrame(table[1:], columns=table[0])
    rows = table.to_html(index=False, border=0, max_rows=_MOST_ROWS, na_rep="") if len(table) else ""
    # The classes keep a dollar sign in a user's text from being typeset.
    return f'<div class="tex2jax_ignore mathjax_ignore"><p>{escape(sentence)}</p>{rows}</div>'


def plotted(name: str, *arguments: Any, **options: Any) -> "Figure":
    """Call the function `name` of `epiwaves.plots`.

    It is loaded by name, so that the pipeline does not take what computes to depend on what draws.
    """
    module, _, function = name.rpartition(".")
    return getattr(import_module(f"epiwaves.plots.{module}"), function)(*arguments, **options)
