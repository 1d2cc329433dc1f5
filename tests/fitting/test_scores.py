"""The score, and the test of a difference between two series of them."""

import numpy as np
import pytest
from scipy.stats import norm

from epiwaves.fitting.rolling_origin import past_mean
from epiwaves.fitting.scores import LEVELS, relative, wis
from scripts.studies.mechanisms.hub import baseline


def test_a_perfect_forecast_scores_nothing_and_a_point_its_distance():
    assert wis(np.full((2, 23), 100.0), [100, 130]) == pytest.approx([0, 30])


def test_it_is_the_weighted_sum_of_interval_scores_of_bracher_and_others():
    quantiles, truth = norm.ppf(LEVELS, 10, 3), 15.5
    alphas, low, high = 2 * LEVELS[:11], quantiles[:11], quantiles[:11:-1]
    intervals = high - low + 2 / alphas * (np.maximum(low - truth, 0) + np.maximum(truth - high, 0))
    assert wis(quantiles, truth) == pytest.approx((abs(truth - 10) / 2 + alphas / 2 @ intervals) / 11.5)


def test_equal_forecasters_differ_by_chance_about_once_in_twenty_though_their_scores_overlap():
    rng, missed = np.random.default_rng(0), []
    for _ in range(600):
        a, b = (np.convolve(rng.exponential(size=172), np.ones(13), "valid") for _ in range(2))
        _, low, high = relative(a, b, 13)
        missed.append(not low <= 1 <= high)
    assert 0.03 < np.mean(missed) < 0.11


def test_a_past_score_counts_only_once_its_outcome_is_known():
    scores = np.full((6, 2), np.nan)
    scores[1] = 4, 8
    known = past_mean(scores, 1.0)
    assert np.argmax(~np.isnan(known), axis=0).tolist() == [2, 3] and known[-1].tolist() == [4, 8]


def test_the_hubs_baseline_keeps_the_last_count_widens_and_stops_at_zero():
    quantiles = baseline(np.array([0, 30, 10, 40, 20, 50.0]), np.random.default_rng(0))
    assert quantiles[:, 11].tolist() == [50] * 4 and quantiles.min() == 0
    assert (np.diff(quantiles[:, -1]) > 0).all()
