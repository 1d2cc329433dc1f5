"""What the paper's section of the config may hold."""

from datetime import date
from typing import Annotated, Any

from pydantic import Field

from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import Share, Window, like, section_of, several

Kappa: Any = Annotated[float, Field(ge=1e-6, le=1)]
Zeta: Any = Annotated[float, Field(ge=1e-9, le=1)]
Ratio: Any = Annotated[float, Field(ge=1, le=1e4)]

Settings = section_of(
    model=section_of(Sbigr, "beta gamma i0", kappa=Kappa),
    waves=section_of(Sbigr, "chi until", zeta=Zeta),
    inset=section_of(kappas=several(Kappa), ratios=several(Ratio, 2)),
    south_africa=section_of(
        Sbigr,
        "population",
        ratio=Ratio,
        kappas=several(Kappa),
        window=Window,
        peak_threshold=Share,
        peak_floor=Share,
    ),
    appendix=section_of(zeta=Zeta),
    waning=section_of(Sbigr, "until", chi_below=like(Sbigr, "chi"), chi_above=like(Sbigr, "chi")),
    influenza=section_of(peaks=several(date, 2)),
)


def check(values: dict[str, Any]) -> None:
    """What no single key shows."""
    if values["model"]["beta"] <= values["model"]["gamma"]:
        raise ValueError("gostiaux.model.beta must exceed gostiaux.model.gamma, or there is no epidemic")
