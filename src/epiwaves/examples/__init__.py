"""The simulated series that `--example` reads. They hold no real cases."""

from pathlib import Path

EXAMPLE = Path(__file__).with_name("simulated.csv")
WANING_EXAMPLE = Path(__file__).with_name("waning.csv")  # for `compare` and `forecast`
