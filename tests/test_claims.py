"""The rule of tolerance, and how a verdict follows from it."""

import math

import pytest

from epiwaves.claims.ledger import Claim, Entry, Finding
from epiwaves.claims.tolerances import tolerance


@pytest.mark.parametrize(
    ("wording", "low", "high"),
    [
        ({"plain": "33.37"}, 33.0363, 33.7037),
        ({"plain": "6"}, 5.5, 6.5),
        ({"plain": "3.7"}, 3.65, 3.75),
        ({"plain": "3.70"}, 3.663, 3.737),
        ({"plain": "7e-4"}, 6.5e-4, 7.5e-4),
        ({"plain": "-0.0718"}, -0.072518, -0.071082),
        ({"about": 20}, 17, 23),
        ({"about": [130, 150]}, 110.5, 172.5),
        ({"magnitude": 6}, 2, 18),
    ],
)
def test_the_tolerance_follows_from_the_wording(wording, low, high):
    found = tolerance(wording)
    assert (found.low, found.high) == pytest.approx((low, high))


def entry(finding, test=None):
    return Entry(
        "paper.name", Claim("Sec. 1", "fig1", "It is so.", "about 10", "x", test or {"about": 10}), finding
    )


@pytest.mark.parametrize(
    ("finding", "verdict"),
    [
        (Finding([11], ""), "reproduced"),
        (Finding([11, 12], ""), "differs"),
        (Finding([math.nan], ""), "differs"),
        (Finding([], ""), "differs"),
        (Finding([10], "", calibrated=True), "calibrated"),
        (Finding([20], "", calibrated=True), "differs"),
        (None, "untested"),
    ],
)
def test_verdicts(finding, verdict):
    assert entry(finding).verdict == verdict


def test_less_than_excludes_its_limit():
    assert entry(Finding([2], ""), {"below": 2}).verdict == "differs"


def test_a_choice_that_changes_the_verdict_is_marked_with_the_range():
    choices = {"window": {"short": [9], "long": [11]}, "threshold": {"low": [14], "high": [math.nan]}}
    row = entry(Finding([10], "10", evidence="Why it differs.", choices=choices)).row()
    assert (row["range"], row["flips"], row["evidence"]) == ("from 9 to 14", "threshold", "")
