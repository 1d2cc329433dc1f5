"""The rules for the three answers, and the varying of premises, on cases whose truth is known."""

import math
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from epiwaves.review.answers import Check, replicates, reproduces, robust
from epiwaves.review.arguments import Judgement
from epiwaves.review.claims import Claim, Entry, Finding
from epiwaves.review.conclusions import Conclusion
from epiwaves.review.premises import Premise
from epiwaves.review.robustness import stretches, vary
from scripts.papers.peyrard.intervals import Intervals
from scripts.papers.peyrard.wastewater import check
from scripts.papers.sokolov.wastewater import fading, spacing

FINDINGS = {
    "r": Finding([10], ""),
    "c": Finding([10], "", calibrated=True),
    "i": Finding([20], "", choices={"x": {"y": [10]}}),
    "d": Finding([20], ""),
    "u": None,
}


@pytest.mark.parametrize(
    ("verdicts", "holds", "answer"),
    [
        ("rrr", True, "yes"),
        ("rrc", True, "partly"),
        ("rrd", True, "partly"),
        ("irr", True, "partly"),
        ("rru", True, "partly"),
        ("drr", True, "no"),
        ("rid", True, "no"),
        ("rrr", False, "no"),
        ("urr", None, "untested"),
    ],
)
def test_reproduces(verdicts, holds, answer):
    """The conclusion rests on the first claim."""
    claim = Claim("", "", "", "", "", {"about": 10})
    entries = [Entry(f"paper.{index}", claim, FINDINGS[x]) for index, x in enumerate(verdicts)]
    found = reproduces(Conclusion("So.", ["paper.0"], entries, holds))
    assert found.answer == answer and found.because.startswith("Of its 3 claims, ")


def varied(rule):
    shared = {"origin": "ours", "source": ""}
    premises = {x: Premise(label=x, range=(0, 10), limits=(0, 99), unit="days", **shared) for x in "xy"}
    premises["z"] = Premise(label="z", kind="word", options=("a", "b", "c", "d"), **shared)
    stated = {"x": 2, "y": 2, "z": "a"}

    def judge(changes):
        return Judgement(rule(**stated | changes), "So.")

    return vary(
        SimpleNamespace(paper="p", premises=premises, stated=stated, all_cases=(), judge=judge), 33, 256
    )


@pytest.mark.parametrize(
    ("rule", "share", "answer", "words"),
    [
        (lambda x, y, z: True, 1, "yes", "no premise alone"),
        (lambda x, y, z: x + y < 17, 0.955, "yes", "no premise alone"),
        (lambda x, y, z: x + y < 13, 0.755, "partly", "no premise alone"),
        (lambda x, y, z: x < 9.5, 0.95, "partly", "if the x is over 9.5 days"),
        (lambda x, y, z: not 3 < y < 5, 0.8, "partly", "if the y is 3 to 5 days"),
        (lambda x, y, z: 1 < x < math.pi, 0.214, "no", "if the x is under 1 or over 3.14 days"),
        (lambda x, y, z: z in "ad", 0.5, "partly", "if the z is b or c"),
        (lambda x, y, z: x > 2.5, 0.75, "no", "fails with the stated inputs"),
        (lambda x, y, z: None, None, "untested", "So."),
    ],
)
def test_robust(rule, share, answer, words):
    found = varied(rule)
    assert found["holds_share"] == pytest.approx(share, abs=0.02)
    assert robust(found).answer == answer and words in robust(found).because


def test_each_premise_alone():
    x, y, z = varied(lambda x, y, z: 1 < x < math.pi and z != "c")["premises"]
    assert (x["tipping_points"], y["tipping_points"], z["tipping_points"]) == ([1, 3.142], [], ["c"])
    assert (x["holds_share"], y["holds_share"], z["holds_share"]) == (0.2142, 1, 0.75)


def test_a_stretch_narrower_than_a_step_is_found_if_the_stated_value_lies_in_it():
    parts = stretches(lambda x: 50.1 < x < 50.2, 0, 1000, 50.15, 5)
    assert [(x["start"], x["holds"]) for x in parts] == [(0, False), (50.1, True), (50.2, False)]


@pytest.mark.parametrize(
    ("outcomes", "waiting", "answer"),
    [
        ([True, True], 0, "yes"),
        ([True, True], 1, "partly"),
        ([True, None], 0, "partly"),
        ([True, False], 0, "partly"),
        ([None, False], 0, "no"),
        ([None], 0, "untested"),
        ([], 0, "untested"),
        ([], 1, "untested"),
    ],
)
def test_replicates(outcomes, waiting, answer):
    assert replicates([Check(x, "so") for x in outcomes], waiting).answer == answer


def drawn(rng, periods, sizes, sigma=0.23):
    return Intervals(
        tuple(x * rng.lognormal(-(sigma**2) / 2, sigma, n) for x, n in zip(periods, sizes, strict=True))
    )


def test_a_handful_of_intervals_keep_the_true_periods_and_refuse_far_ones():
    rng = np.random.default_rng(2)
    countries = [drawn(rng, (131, 98), (3, 5)) for _ in range(1500)]
    assert np.mean([x.fit([131, 98]) for x in countries]) == pytest.approx(0.95, abs=0.02)
    assert np.mean([x.ratio_range[0] < 131 / 98 < x.ratio_range[1] for x in countries]) == pytest.approx(
        0.95, abs=0.02
    )
    assert np.mean([x.fit([167, 42]) or x.fit([262, 196]) for x in countries]) < 0.02


def test_the_permutation_test_of_frances_intervals():
    assert Intervals((np.array([151, 131, 167]), np.array([70, 95, 97, 57, 112]))).change_p_value() == 1 / 56


def test_the_checks_on_wastewater_tell_their_cases_apart():
    rng, dates = np.random.default_rng(3), pd.date_range("2022-03-01", periods=9, freq="170D")

    def share(trial):
        return np.mean([trial().supports is True for _ in range(300)])

    def peaks(fall):
        return pd.DataFrame({"date": dates, "height": fall ** np.arange(9) * rng.lognormal(0, 0.3, 9)})

    assert share(lambda: check(drawn(rng, [98], [4]), 98, 42)) > 0.85
    assert share(lambda: check(drawn(rng, [42], [4]), 98, 42)) < 0.05
    assert share(lambda: fading(peaks(0.7), True)) > 0.95 and share(lambda: fading(peaks(1), True)) < 0.05
    assert share(lambda: spacing(pd.Series(drawn(rng, [214], [8], 0.1).stages[0]), 214)) > 0.9
    assert share(lambda: spacing(pd.Series(drawn(rng, [365], [8]).stages[0]), 214)) < 0.05
