import pytest
from originals.known import DAYS, T, counts, growth, rise, wave
from originals.manuscript import Curve, Plot, typeset


@pytest.fixture(scope="session")
def paper(tmp_path_factory):
    """Figures 1 and 4 are true. The wave is 3% too high in 2, and 12 days late in 3. 5 has a third curve."""
    axes = (0, 200), (0, 120)
    true, dashed = Curve(T, wave(T)), Curve(T, rise(T), dashed=True)
    figures = {
        "1": [Plot([true, dashed, Curve(DAYS, counts(DAYS), markers=True)], *axes)],
        "2": [Plot([Curve(T, 1.03 * wave(T)), dashed], *axes)],
        "3": [Plot([Curve(T, wave(T - 12)), dashed], *axes)],
        "4": [Plot([true], *axes), Plot([Curve(T, growth(T))], (0, 200), (1, 10_000), log=True)],
        "5": [Plot([true, dashed, Curve(T, wave(T / 2) / 2)], *axes)],
    }
    return typeset(tmp_path_factory.mktemp("paper") / "paper.pdf", figures)
