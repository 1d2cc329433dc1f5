"""A paper in one file, without the pipeline: its claims, its figures, its refits and its mistakes."""

import re
import shutil
from datetime import date

import numpy as np
import pandas as pd
import pytest
import yaml
from scipy.integrate import solve_ivp
from support import ROOT

from epiwaves import EpiwavesError, InputError, what_if
from epiwaves.dynamics.calculations import Calculation
from epiwaves.folders.arguments import argument_of
from epiwaves.folders.cross_checks import cross_check
from epiwaves.folders.one_file.commands import run_command
from epiwaves.folders.one_file.refits import explain
from epiwaves.folders.papers import datasets_of, read_folder
from epiwaves.folders.stages import requests
from epiwaves.originals.drawn import figure_data
from epiwaves.plots.described import draw_described
from epiwaves.reports.printed import Measured
from epiwaves.review.claims import Entry
from epiwaves.review.robustness import vary

SIR = """title: A title
authors: Some authors
parameters:
  beta: 0.5
  gamma: 1/4
  R0: beta / gamma
  seed: 1e-4
model:
  until: 200
  start_date: 2021-01-01
  start: {S: 1 - seed, I: seed}
  equations: |
    S' = -beta * S * I
    I' = beta * S * I - gamma * I
    R' = gamma * I
"""
TIMES = np.linspace(0, 200, 20_001)


def infected(beta=0.5):
    rates = lambda t, y: [-beta * y[0] * y[1], beta * y[0] * y[1] - y[1] / 4]  # noqa: E731
    return solve_ivp(rates, (0, 200), [1 - 1e-4, 1e-4], t_eval=TIMES, rtol=1e-10, atol=1e-14).y[1]


@pytest.fixture
def written(tmp_path):
    def read(more, base=SIR):
        (folder := tmp_path / "mine").mkdir(exist_ok=True)
        (folder / "paper.yaml").write_text(base + more, encoding="utf-8")
        paper = read_folder.__wrapped__(folder)
        cross_check(paper, datasets_of([paper]), lambda _: True)
        return paper

    return read


def judged(paper, table=None):
    found = {
        x: y.finding(paper.data.parameters, paper.data.left_open(y), table)
        for x, y in paper.data.claims.items()
    }
    return {name: Entry(f"mine.{name}", paper.claims[name], found[name], paper.fits) for name in found}


def figure(paper, name="fig1", **tables):
    config = {"mine": paper.defaults}
    for stage, make in (("runs", Calculation.curves), ("sweeps", Calculation.numbers)):
        for path, request in requests([paper], stage, config).items():
            tables[path.rpartition("/")[2]] = make(Calculation.checked(request)).reset_index(drop=True)
    constants = paper.data.plots[name].constants(paper.data.parameters)
    fig = draw_described(
        paper.pictures[name].plot, {f"{x}.csv": y for x, y in tables.items()}, None, constants
    )
    fig.draw_without_rendering()
    return fig


def drawn(paper, name="fig1", **tables):
    return figure_data(figure(paper, name, **tables))["panels"]


@pytest.mark.parametrize(
    ("claim", "verdict"),
    [
        ("value: R0, plain: 2", "reproduced"),
        ("value: R0, plain: 2.1", "differs"),
        ("value: max(I), plain: 0.15", "reproduced"),
        ("value: max(I), plain: 0.150", "differs"),  # 0.1535, and the last 0 is a promise
        ("value: R0, with: {beta: 2 * beta}, plain: 4", "reproduced"),
        ("value: R0, with: {gamma: 1/6}, plain: 3", "reproduced"),
        ("value: gamma, plain: 1/4", "reproduced"),
        ("value: R0, for: {beta: [1, 2]}, about: [4, 8]", "reproduced"),
        ("value: R0, for: {beta: [1, 1.5]}, about: [4, 8]", "differs"),  # one each, and no range
        (
            "value: R0, for: {kind: {low: {beta: 1}, high: {beta: 1, gamma: 1/8}}}, plain: [4, 8]",
            "reproduced",
        ),
        ("value: max(I), for: {beta: '0.3:0.9:4'}, order: rising", "reproduced"),
        ("value: final(S), for: {beta: '0.3:0.9:4'}, order: rising", "differs"),
        ("value: 'peak_time(I, 1)', plain: 2021-02-06", "reproduced"),
        ("value: 'peak_time(I, 1)', about: 2021-02-20", "differs"),
        ("value: R0, divided_by: {with: {beta: 2}}, plain: 0.25", "reproduced"),
        ("value: max(I), for: {beta: [1, 2]}, divided_by: {value: final(R)}, above: 1", "differs"),
        ("value: R0, divided_by: {with: {beta: 0}}, above: 1", "untested"),
        ("value: beta * final(S), for: {beta: [0.1, 0.25, 0.5]}, order: peaked", "reproduced"),
        ("value: beta * final(S), for: {beta: [0.1, 0.25, 0.5]}, order: dipped", "differs"),
        ("value: max(I), for: {beta: [0.3, 0.4, 0.5]}, order: peaked", "differs"),
        ("value: 16807 * R0, plain: 34000", "reproduced"),  # 33,614
        ("value: 16807 * R0, plain: 34000.0", "differs"),
        ("value: 46 * R0, plain: 100", "differs"),
        ("value: R0, minus: {with: {beta: 2}}, plain: -6", "reproduced"),
        ("value: 'max_time(I) - peak_time(I, 1)', between: [-1e-4, 1e-4]", "reproduced"),
        ("value: 'min_time(R)', between: [0, 0]", "reproduced"),
        ("value: 'peak(I, 2)', below: 1", "untested"),
        ("value: 1 / (R0 - 2), above: 1", "untested"),
    ],
)
def test_a_claims_verdict(written, claim, verdict):
    assert judged(written(f"claims:\n  one: {{says: It does., {claim}}}\n"))["one"].verdict == verdict


def test_a_claims_value_is_that_of_another_solver_and_a_date_is_a_date(written):
    claims = "claims:\n  day: {says: A., value: 'peak_time(I, 1)', about: 2021-02-06}\n"
    found = judged(written(claims + "  top: {says: B., value: max(I), with: {beta: 0.4}, about: 1}\n"))
    assert found["top"].finding.values == pytest.approx([infected(0.4).max()], rel=1e-6)
    start = (date(2021, 1, 1) - date(1970, 1, 1)).days
    assert found["day"].finding.values == pytest.approx([start + TIMES[infected().argmax()]], abs=0.01)
    assert found["day"].computed == "6 February 2021"


@pytest.mark.parametrize(
    ("claim", "computed", "test"),
    [
        ("value: R0 / 2, between: [0.9999, 1.0001]", "1", "0.9999 to 1.0001 (our test)"),
        ("value: R0 / 2 - 4e-5, below: 1", "0.99996", "below 1"),
        ("value: R0 / 2 - 4e-5, below: 0.9999", "1", "below 0.9999"),
        ("value: 12345.4 * R0, above: 24690.9", "24690.8", "above 24690.9"),
        ("value: 1 + 1e-5 * beta, for: {beta: [1, 2]}, order: rising", "1.00001 and 1.00002", "above 0"),
    ],
)
def test_no_rounding_changes_what_a_test_seems_to_say(written, claim, computed, test):
    entry = judged(written(f"claims:\n  one: {{says: A., {claim}}}\n"))["one"]
    assert (entry.computed.partition(", for")[0], entry.tolerance) == (computed, test)


def test_an_order_is_described_after_the_difference_that_it_is_of(written):
    claim = "value: R0, for: {beta: [1, 2, 3]}, minus: {with: {gamma: 1}}, order: peaked"
    measure = written(f"claims:\n  one: {{says: A., {claim}}}\n").claims["one"].measure
    assert measure.count("highest") == 1 and measure.index("minus") < measure.index("highest")


def test_legends_keep_clear_of_the_axes_and_name_only_what_is_drawn(written):
    panels = "".join(
        f"      - {{plot: [{x}, 0.5], for: {{beta: [0, 1, 2, {i + 3}]}}}}\n" for i, x in enumerate("SIRSIR")
    )
    fig = figure(written(f"figures:\n  fig1:\n    columns: 3\n    panels:\n{panels}"))
    for ax in fig.axes:
        assert ax.get_legend().get_window_extent().y1 < ax.xaxis.label.get_window_extent().y0
        assert len(ax.get_legend().get_texts()) == 5 and ax.get_window_extent().height > fig.dpi
    assert [x.is_dashed() for x in fig.axes[0].lines] == [False] * 4 + [True]  # though S is flat at beta = 0


def test_a_curve_that_holds_the_swept_parameter_fixed_is_a_level_line(written):
    curves = "plot: [R0, {plot: R0, with: {beta: 1}}], against: beta, for: {beta: [1, 2, 3]}"
    swept, level = drawn(written(f"figures:\n  fig1: {{{curves}}}\n"))[0]["series"]
    assert (swept["x"], swept["y"], level["x"], level["y"]) == ([1, 2, 3], [4, 8, 12], [1, 2, 3], [4, 4, 4])
    curves = "plot: [I, {plot: I, with: {beta: 0}, label: Free}], for: {beta: [1, 2]}"
    assert [x["label"] for x in drawn(written(f"figures:\n  fig1: {{{curves}}}\n"))[0]["series"]][2:] == [
        "Free"
    ]


def test_a_premise_on_a_log_scale_is_tried_in_each_power_of_ten(written):
    base = SIR.replace("seed: 1e-4", "seed: {value: 1e-4, range: [1e-9, 0.1], log: true}")
    claim = "{says: A., value: abs(log(seed / 1e-7) / log(10)), above: 0.5}"
    paper = written(f"conclusion: A.\nrests_on: one\nclaims:\n  one: {claim}\n", base)
    found = vary(argument_of(paper, paper.defaults, {}, {}), 33, 64)
    assert found["premises"][0]["tipping_points"] == pytest.approx([10**-7.5, 10**-6.5], rel=1e-3)
    assert [found["holds_share"], found["premises"][0]["holds_share"]] == pytest.approx([7 / 8] * 2, abs=1e-3)
    with pytest.raises(InputError, match="above 0"):
        written("figures:\n  fig1: {plot: I}\n", base.replace("1e-9", "0"))


def test_a_caption_names_the_values_that_we_chose(written):
    base = SIR.replace("seed: 1e-4", "seed: {value: 1e-4, origin: chosen, label: first share}")
    caption = written("figures:\n  fig1: {plot: I}\n", base).pictures["fig1"].caption
    assert caption == "Computed from the equations. We chose the first share."


def test_a_printed_table_names_the_cell_that_fails(written):
    rows = ["beta | R0 | 1e4 * max(I)", "---|---|---", "0.5 | 2.0 | 1,535", "1 | 4.0 | ~9000", "2 | 8 | -"]
    entry = judged(
        written("claims:\n  one:\n    says: A.\n    table: |\n" + "".join(f"      {x}\n" for x in rows))
    )
    assert entry["one"].verdict == "differs" and len(entry["one"].finding.values) == 5
    assert re.search("4 pass; for .* = 1 we find 4,03., against about 9000", entry["one"].evidence)


@pytest.mark.parametrize(
    ("seed", "holds", "fails"),
    [
        ("1e-4", "reproduced", "differs"),
        ("{value: 1e-4, origin: chosen}", "reproduced", "inconclusive"),
        ("{value: 1e-4, origin: chosen, range: [9e-5, 11e-5]}", "reproduced", "differs"),
        ("{value: 1e-4, origin: chosen, range: [1e-6, 1e-2]}", "calibrated", "inconclusive"),
        ("{value: 1e-4, origin: calibrated}", "calibrated", "inconclusive"),
        ("{value: 1e-4, fitted_to: holds, range: [9e-5, 11e-5]}", "calibrated", "differs"),
    ],
)
def test_a_value_of_ours_is_not_held_against_the_paper_nor_counted_for_it(written, seed, holds, fails):
    claims = {
        x: {"says": "A.", "value": "peak_time(I, 1)", "about": y} for x, y in (("holds", 36), ("fails", 55))
    }
    claims["apart"] = {"says": "A.", "value": "R0", "plain": 3}
    paper = written(yaml.safe_dump({"claims": claims}), SIR.replace("seed: 1e-4", f"seed: {seed}"))
    assert {x: y.verdict for x, y in judged(paper).items()} == {
        "holds": holds,
        "fails": fails,
        "apart": "differs",
    }


@pytest.mark.parametrize(
    ("says", "published"),
    [("It is near 20%.", "about 0.2"), ("It is low.", "as stated (our test: β is about 0.2)")],
)
def test_a_number_is_the_papers_only_if_the_statement_has_it(written, says, published):
    paper = written(f"claims:\n  one: {{says: {says}, value: beta, about: 0.2}}\n")
    assert paper.claims["one"].published == published


def test_a_placeholder_that_every_case_replaces_is_not_listed_as_the_papers(written):
    assert written("figures:\n  fig1: {plot: I, for: {beta: [1, 2]}}\n").parameters_used == ["gamma", "seed"]


def test_a_difference_names_its_case_and_the_values_that_are_ours(written):
    ours = "seed: {value: 1e-4, origin: chosen, range: [9e-5, 11e-5], label: first share}"
    claim = "claims:\n  one: {says: A., value: R0 + seed, for: {beta: [1, 2]}, below: 5}\n"
    entry = judged(written(claim, SIR.replace("seed: 1e-4", ours)))["one"]
    assert entry.computed == r"4 and 8, for $\beta$ = 1 and 2"
    assert entry.evidence.startswith(
        r"Of its 2 numbers, 1 passes; for $\beta$ = 2 we find 8, which is not below 5."
    )
    assert "It also fails with another first share (9e-5; 11e-5)" in entry.evidence


def test_a_table_serves_claims_and_figures_by_its_rows(written):
    table = pd.DataFrame({"town": ["a", "a", "b", "b"], "t": [0, 1, 0, 1], "y": [1.0, 2, 3, 5]})
    more = "claims:\n  one: {says: A., data: x.csv, value: beta * max(y), for: {town: [a, b]},\n"
    more += "    plain: [1, 2.5]}\n"
    more += "  two: {says: A., data: x.csv, value: max(y), with: {twon: a}, plain: 2}\n"
    paper = written(more + "figures:\n  fig1: {data: x.csv, plot: beta * y, by: town}\n")
    assert [x.verdict for x in judged(paper, table).values()] == ["reproduced", "untested"]
    assert [(x["label"], x["y"]) for x in drawn(paper, x=table)[0]["series"]] == [
        ("a", [0.5, 1]),
        ("b", [1.5, 2.5]),
    ]


def test_panels_take_their_figures_keys_and_share_its_runs(written):
    paper = written("""figures:
  fig1:
    for: {beta: [0.4, 0.5]}
    label: 'costs $5 or ${beta}, $\\bad{$'
    panels:
      - {plot: [I, {plot: gamma, label: level}], log: y}
      - {plot: [I, {plot: R, right: true}], against: S}
      - {plot: max(I), against: R0, label: top}
""")
    assert paper.pictures["fig1"].tables == [f"results/tables/mine/fig1_{x}.csv" for x in ("runs", "sweeps")]
    in_time, plane, twin, sweep = drawn(paper)
    assert (in_time["x"]["scale"], in_time["y"]["scale"]) == ("date", "log")
    assert [x["reference"] for x in in_time["series"]] == [False, False, True]
    assert (
        max(plane["series"][0]["y"]) == pytest.approx(infected(0.4).max(), rel=1e-4)
        and len(twin["series"]) == 2
    )
    assert sweep["series"][0]["x"] == [1.6, 2]
    assert sweep["series"][0]["y"] == pytest.approx([infected(0.4).max(), infected().max()], rel=1e-6)


@pytest.mark.parametrize(
    ("printed", "said"),
    [
        (infected(0.4), "would match the printed curve with β = 0.4, where we have 0.5."),
        (0.1 + 0.05 * np.sin(TIMES / 9), "no other value"),
    ],
)
@pytest.mark.parametrize("origin", ["given", "chosen"])
def test_a_refit_names_the_value_that_explains_a_printed_curve(written, printed, said, origin):
    base = SIR.replace("beta: 0.5", f"beta: {{value: 0.5, origin: {origin}}}")
    paper = written("figures:\n  fig1: {plot: I, against: t}\n", base)
    row = {"panel": 1, "gap": 0.2, "verdict": "differs", "why": ""}
    axes = [{"scale": "linear", "limits": (0, top)} for top in (200, 0.2)]
    curve = {"points": np.column_stack([TIMES / 200, printed / 0.2])[::50], "joined": True}
    found = {"rows": [row], "misses": [{"row": 0, "key": "0:0", "axes": axes, "printed": [curve]}]}
    explain(found, "fig1", paper.data.plots["fig1"].curves(paper.data.parameters), paper.data.inputs)
    assert said in row["why"] and row["verdict"] == "differs"
    assert ("question" in row) == ("β" in said and origin == "given")


@pytest.mark.parametrize(
    ("says", "test", "published"),
    [
        ("It is about two.", "about: 2", "about 2"),
        ("Its two waves are high.", "about: 2", "as stated"),
        ("It is less than 2.5.", "below: 2.5", "below 2.5"),
        ("Its interval is (1.5, 3).", "between: [1.5, 3]", "from 1.5 to 3"),
        ("It is less than 2.55.", "below: 2.5", "as stated"),
        ("It is not less than 2.5 in 3 days.", "below: 2.5", "as stated"),
    ],
)
def test_a_number_is_the_paper_s_only_if_its_statement_has_it(written, says, test, published):
    paper = written(f"claims:\n  a: {{says: '{says}', value: R0, {test}}}\n")
    assert paper.claims["a"].published.partition(" (")[0] == published


def test_a_reduction_a_long_table_and_a_plot_of_our_own(written):
    rows = "".join(f"      {x} | {4 * x + (x == 3)}\n" for x in range(1, 8))
    paper = written(f"""figures: {{mine: {{plot: I}}}}
claims:
  a: {{says: It is 20% less., value: R0, with: {{beta: 0.4}}, reduction_from: {{with: {{beta: 0.5}}}},
      plain: 20, figure: mine}}
  b:
    says: A table.
    table: |
      beta | R0
{rows}""")
    cut, table = (paper.data.claims[name].finding(paper.data.parameters, {}) for name in "ab")
    assert (cut.computed, paper.claims["a"].published, paper.claims["a"].plot) == ("20%", "20%", "mine")
    assert (paper.claims["b"].published, table.computed) == (
        "a table of 7 numbers",
        "6 of its 7 numbers as printed",
    )


def test_the_authors_own_fit_makes_a_claim_calibrated_and_asks_them_nothing(written):
    base = SIR.replace("beta: 0.5", "beta: {value: 0.5, origin: given, fitted_to: a, label: rate}\n  day: 1")
    paper = written(
        """claims:
  a: {says: It is 2., value: R0, plain: 2}
  b: {says: It grows., value: "at(I, day)", for: {day: [1, 2]}, order: rising}
questions: [Is it so, and why., What else.]
""",
        base,
    )
    entry = Entry(
        "mine.a", paper.claims["a"], paper.data.claims["a"].finding(paper.data.parameters, {}), paper.fits
    )
    assert (entry.verdict, entry.evidence) == (
        "calibrated",
        "The authors fitted the rate to the paper's results.",
    )
    assert paper.data.questions == ["Is it so, and why.", "What else."]
    assert paper.data.unused == []


def test_a_report_says_which_claim_fails_beyond_a_tipping_point(written):
    paper = written(
        """claims:
  a: {says: It spreads., value: R0, above: 1}
  b: {says: It is lower., value: max(I), divided_by: {with: {beta: 0.9}}, below: 1}
conclusion: So it is.
rests_on: [a, b]
""",
        SIR.replace("beta: 0.5", "beta: {value: 0.5, range: [0.15, 0.8], label: rate}"),
    )
    argument = argument_of(paper, {}, {}, {})
    (case,) = vary(argument, 5, 4, failures=True)["cases"]
    assert case["text"].startswith(
        "With the rate at 0.2, the conclusion fails. The claim “It spreads” fails."
    )
    assert [x.label for x in argument.test.charts({})[0].lines] == ["Model", "β = 0.9"]


def test_the_value_that_was_used_is_not_another_reading(written):
    base = SIR.replace("beta: 0.5", "beta: {value: 0.5, origin: chosen, range: [1/2, 1], label: rate}")
    data = written("claims:\n  a: {says: It is 2., value: R0, plain: 2}\n", base).data
    claim = data.claims["a"]
    assert claim.finding(data.parameters, data.left_open(claim)).choices == {"rate": {"1": [4]}}


def test_the_authors_are_not_told_that_we_used_a_value_which_every_case_replaces(written):
    base = SIR.replace("seed: 1e-4", "seed: {value: 1e-4, origin: chosen}")
    assert written("figures: {fig1: {plot: I, for: {seed: [0.1, 0.2]}}}", base).data.questions == []


def test_a_figure_may_be_numbered_by_its_section(written):
    base = SIR.replace("beta: 0.5", "beta: {value: 0.5, fitted_to: fig3_1, label: rate}")
    base = base.replace("seed: 1e-4", "seed: {value: 1e-4, fitted_to: fig3_1, label: seed}")
    (picture,) = written("figures: {fig3_1: {plot: I}}", base).figures
    assert picture.number == "3.1" and picture.caption.endswith(
        "We fitted the rate and the seed to Fig. 3.1."
    )


def test_a_claim_that_holds_only_within_a_range_of_ours_is_inconclusive(written):
    base = SIR.replace("beta: 0.5", "beta: {value: 0.5, origin: chosen, range: [0.4, 1], label: rate}")
    paper = written("claims:\n  a: {says: It is 2.8., value: R0, plain: 2.8}\n", base)
    claim = paper.data.claims["a"]
    entry = Entry("mine.a", claim.claim, claim.finding(paper.data.parameters, paper.data.left_open(claim)))
    assert entry.verdict == "inconclusive" and "It holds with another rate (0.7)." in entry.evidence


def test_the_authors_are_not_asked_for_a_value_that_each_curve_needs_differently(written):
    paper = written("figures:\n  fig1: {plot: I, against: t, for: {seed: [1e-4, 1.00001e-4]}}\n")
    axes = [{"scale": "linear", "limits": (0, top)} for top in (200, 0.2)]
    for betas, unexplained, asked in (((0.4, 0.4), 2, True), ((0.4, 0.4), 3, False), ((0.4, 0.45), 0, False)):
        rows = [{"panel": n, "gap": 0.2, "verdict": "differs", "why": ""} for n in range(2 + unexplained)]
        printed = [np.column_stack([TIMES / 200, infected(x) / 0.2])[::50] for x in betas]
        misses = [
            {"row": i, "key": f"0:{i}", "axes": axes, "printed": [{"points": x, "joined": True}]}
            for i, x in enumerate(printed)
        ]
        curves = paper.data.plots["fig1"].curves(paper.data.parameters)
        explain({"rows": rows, "misses": misses}, "fig1", curves, paper.data.inputs)
        assert all("would match" in row["why"] and ("question" in row) == asked for row in rows[:2])
        assert ("would explain 2 of the gaps" in Measured(rows, [], "", True).sentence) == asked


def test_a_value_of_ours_is_blamed_only_for_the_curves_that_rest_on_it(written):
    base = SIR.replace("seed: 1e-4", "seed: {value: 1e-4, origin: chosen, ask: false, label: seed}")
    paper = written(
        """figures:
  fig1:
    plot:
      - {plot: I, for: {start: {ours: {}, theirs: {seed: 0.01}}}}
      - {plot: I, with: {seed: 0.1}}
""",
        base,
    )
    said = "Our run rests on the seed, which we chose."
    assert paper.data.caveats("fig1") == {"0": said, "0:0": said, "0:1": "", "1": ""}
    assert paper.data.questions == []


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("figures:\n  fig1:\n    plot: beta * J", "line 18.*no 'J'"),
        ("figures:\n  fig1:\n    plot: I\n    for: {betta: [1]}", "line 19.*Did you mean 'beta'"),
        ("figures:\n  fig1:\n    plot: I\n    with: {I: 0.1}", "line 19.*make that a parameter"),
        ("figures:\n  fig1:\n    plot: I\n    with: {beta: [1, 2]}", "line 19.*under `for`"),
        ("figures:\n  fig1:\n    plot: I\n    ylable: a", "line 19.*Did you mean 'ylabel'"),
        ("figures:\n  fig1:\n    panels:\n      - {plot: I}\n      - {plot: I +}", "line 20"),
        ("figures:\n  fig1:\n    data: frence", "line 18.*Did you mean 'france'"),
        ("figures:\n  fig1: {plot: I, for: {beta: '0:1:200', gamma: '0:1:200'}}", "40,000 cases"),
        ("claims:\n  a:\n    says: A.\n    value: I\n    below: 1", r"line 19.*max\(I\)"),
        ("claims:\n  a:\n    says: A.\n    value: R0", "line 17.*exactly one test"),
        ("claims:\n  a:\n    says: A.\n    value: R0\n    plain: [1, 2, 3]", "line 20.*3 numbers for 1"),
        (
            "claims:\n  a:\n    says: A.\n    table: |\n      beta | R0\n      1 | x",
            "line 21.*'x' is no number",
        ),
        ("claims:\n  a: {says: A., value: R0, plain: 2, figure: fig1}", "line 17.*no figure 'fig1'"),
        ("claims:\n  a: {says: A., value: \"__import__('os').getcwd()\", plain: 2}", "line 17"),
        ("conclusion: A.\nfigures: {fig1: {plot: I}}", "line 16.*rests_on"),
        ("datasets: {mine: ../secret.csv}", "line 16.*outside the paper's folder"),
        ("figures: {fig1: {data: ../secret.csv, plot: y}}", "outside the paper's folder"),
        ("", "nothing to build"),
    ],
)
def test_a_mistake_gets_its_line_and_its_remedy(written, tmp_path, more, message):
    (tmp_path / "secret.csv").write_text("t,y\n0,1\n")
    with pytest.raises(InputError, match=f"paper.yaml.*{message}"):
        written(more)


def test_what_if_agrees_with_the_claims_that_the_conclusion_rests_on(tmp_path):
    folder = shutil.copytree(ROOT / "template/file", tmp_path / "mine")
    assert what_if(folder / "paper.yaml").holds and not what_if(folder, immunity_days=50).holds
    (folder / "paper.yaml").write_text(
        (folder / "paper.yaml").read_text().replace("below: 0.2", "below: 0.1")
    )
    assert what_if(folder).holds is False and "fifth as high as the first” fails" in what_if(folder).because


def test_what_if_says_when_a_claim_does_not_follow_the_premise(written):
    more = "conclusion: A.\nrests_on: one\nclaims:\n  one: {says: A., value: R0, with: {beta: 1}, below: 3}\n"
    paper = written(more, SIR.replace("beta: 0.5", "beta: {value: 0.5, range: [0.1, 1]}"))
    assert "That claim sets β itself" in what_if(paper.path, beta=0.2).because


def test_the_manuals_pieces_make_a_paper_whose_claims_hold(written):
    pieces = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/your-paper.md").read_text(), re.DOTALL)
    paper = written("".join(pieces), "")
    assert (
        all(x.claim.holds(x.finding.values) for x in judged(paper).values())
        and len(drawn(paper, "fig2")) == 2
    )


@pytest.mark.parametrize(
    ("run", "fault"),
    [
        ("echo gone > note.txt; cat in.csv > out/run.csv", ""),
        ("true", "did not write out/run.csv"),  # though the authors shipped one
        ("exit 3", "exit code 3"),
        ("sleep 60", "stopped after 0.5 seconds"),
    ],
)
def test_a_command_runs_in_a_copy_and_within_its_limit(tmp_path, run, fault):
    (folder := tmp_path / "mine").joinpath("out").mkdir(parents=True)
    files = [folder / name for name in ("in.csv", "note.txt", "out/run.csv")]
    for file in files:
        file.write_text(file.name)
    command = {"run": run, "tables": ["out/run.csv"], "conda": ""}
    command["seconds"] = 0.5 if "sleep" in run else 60
    if fault:
        with pytest.raises(EpiwavesError, match=fault):
            run_command(command, folder, files, [tmp_path / "kept.csv"])
    else:
        run_command(command, folder, files, [tmp_path / "kept.csv"])
        assert (tmp_path / "kept.csv").read_text() == "in.csv"
    assert [file.read_text() for file in files] == [file.name for file in files]
