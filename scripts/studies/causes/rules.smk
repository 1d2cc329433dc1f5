# Takes the committed predictions, and each test's datasets. Gives results/evidence.csv, and what it means for the
# papers. The target `slow_controls` runs many more controls, and computes the predictions again.

# Each test's datasets, and the further tables that its picture needs.
CAUSE_TESTS = {
    "reinfections": ("reinfections", "registry.csv"),
    "antibodies": ("infected states", "turns.csv"),
    "variants": ("variants world france germany wastewater", "takeovers.csv curves.csv"),
    "neighbourhoods": ("neighbourhoods", "areas.csv city.csv"),
}

for test, (needs, drawn) in CAUSE_TESTS.items():

    rule:
        """Measure one test of the causes on its observed data."""
        name:
            f"measure_{test}"
        input:
            script=source(f"{test}_observed.py"),
            datasets=[dataset(name) for name in needs.split()],
        output:
            tables(f"observed_{test}.csv {drawn}"),
        conda:
            ENV
        shell:
            RUN


use rule step as simulate_controls with:
    """Run one test on simulated epidemics of each cause."""
    input:
        script=source("controls.py"),
    output:
        tables("{kind,controls|slow_controls}_{test}.csv"),
    wildcard_constraints:
        test=any_of(CAUSE_TESTS),
    params:
        settings("seed"),
        test="{test}",
        runs=lambda wildcards: CONFIG["causes"][wildcards.kind],


use rule step as predict_measures with:
    """Compute what each cause predicts for one test."""
    input:
        script=source("predict.py"),
    output:
        tables("predicted_{test}.csv"),
    wildcard_constraints:
        test=any_of(CAUSE_TESTS),
    params:
        test="{test}",


use rule step as judge_evidence with:
    """Hold each test's measures against the committed predictions."""
    input:
        **{
            test: if_available(needs, tables(f"observed_{test}.csv controls_{test}.csv"))
            for test, (needs, _) in CAUSE_TESTS.items()
        },
        script=source("judge.py"),
        predictions=source("predictions.csv"),
    output:
        "results/evidence.csv",
        tables("predicted.csv pointing.csv cells.csv causes.json checks_causes.json"),


use rule step as slow_controls with:
    """Find how often each test errs, and check the committed predictions."""
    input:
        script=source("recheck.py"),
        predictions=source("predictions.csv"),
        runs=expand(tables("predicted_{test}.csv slow_controls_{test}.csv"), test=CAUSE_TESTS),
    output:
        tables("slow_pointing.csv"),
