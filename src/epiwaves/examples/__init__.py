"""The simulated series that `epiwaves analyze --example` reads. It holds no real cases."""

from pathlib import Path

EXAMPLE = Path(__file__).with_name("simulated.csv")
