"""Short ways to write the checks of a paper's settings."""

from datetime import date
from typing import Annotated, Any

from pydantic import AfterValidator, Field, create_model

from epiwaves.support.validation import Validated

Share: Any = Annotated[float, Field(ge=0, lt=1)]
Positive: Any = Annotated[float, Field(gt=0, le=1e6)]
Seed: Any = Annotated[int, Field(ge=0)]
Window: Any = Annotated[int, Field(ge=5, le=200)]
Date: Any = Annotated[date, Field(ge=date(2020, 1, 1), le=date(2040, 1, 1))]
Endemic: Any = Annotated[float, Field(gt=1, le=50)]  # a reproduction number


def like(model: type[Validated], name: str) -> Any:
    """The type and the limits of one of a model's parameters."""
    field = model.model_fields[name]
    return Annotated[(field.annotation, *field.metadata, Field())]


def several(kind: Any, least: int = 1) -> Any:
    return Annotated[list[kind], Field(min_length=least, max_length=200)]


def span(low: float, high: float) -> Any:
    """The two ends of a range within those limits."""

    def rising(ends: list[float]) -> list[float]:
        if ends[0] > ends[1]:
            raise ValueError("the lower end comes first")
        return ends

    end: Any = Annotated[float, Field(ge=low, le=high)]
    return Annotated[list[end], Field(min_length=2, max_length=2), AfterValidator(rising)]


def section_of(model: type[Validated] | None = None, names: str = "", /, **others: Any) -> Any:
    """A section with the parameters `names` of `model`, and other keys of the given types."""
    kinds = {name: like(model, name) for name in names.split() if model} | others
    fields: dict[str, Any] = {name: (kind, ...) for name, kind in kinds.items()}
    return create_model("Section", __base__=Validated, **fields)


def require_valid(key: str, model: type[Validated], values: dict[str, Any]) -> None:
    """For values that must make sense together, as a model's parameters."""
    try:
        model.checked(values)
    except ValueError as error:
        raise ValueError(f"In {key}: {str(error).rstrip('.')}") from None
