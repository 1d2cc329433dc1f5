# What no stage can do. The paper.yaml beside this file lists what the paper asks of the stages.

# The paper does not tabulate its two input curves, so we search for those that give its published numbers.
FITTED = "loses_stability regains_stability damped_period wave_decay amplitude_at_3 amplitude_at_3_6".split()
SEARCH = settings(
    "search model.population forecast_b.r0 calibration.second_threshold",
    published={name: PAPERS["sokolov"].claims[name].test for name in FITTED},
)


use rule step as search_sokolov_curves with:
    """Search for curves of infectivity and immunity that give the paper's numbers."""
    input:
        script=source("search.py"),
    output:
        tables("search.csv search_ranges.csv search_best.csv"),
    params:
        SEARCH,


use rule step as calibrate_sokolov_immunity with:
    """Settle the model, and tabulate its two curves for Fig. 2."""
    input:
        script=source("calibration.py"),
        best=tables("search_best.csv"),
    output:
        tables("model.json curves.csv"),
    params:
        settings("model calibration curve_2021 search"),


use rule step as find_sokolov_roots with:
    """Find where the equilibrium is stable, for Figs. 3 and 4."""
    input:
        script=source("stability.py"),
        fit=tables("model.json"),
    output:
        tables("stability.csv thresholds.csv spreads.csv"),
    params:
        settings("stability"),


use rule step as forecast_sokolov_moscow with:
    """Reconstruct the two forecasts of Fig. 1."""
    input:
        script=source("forecasts.py"),
        fit=tables("model.json"),
        cases=tables("series/moscow.csv"),
    output:
        tables("rates.csv forecasts.csv forecasts.json scores.csv"),
    params:
        settings("forecast_a forecast_b reconstruction curve_2021"),


use rule step as identify_sokolov_r0 with:
    """Identify R0 through time from Moscow's counts, for Fig. 1."""
    input:
        script=source("identified.py"),
        fit=tables("model.json"),
        forecasts=tables("rates.csv forecasts.csv forecasts.json"),
    output:
        tables("identified.csv"),
    params:
        settings("reconstruction"),


use rule step as describe_sokolov_search with:
    """Say how many of the paper's numbers hold together."""
    input:
        script=source("search_remark.py"),
        best=tables("search_best.csv"),
    output:
        tables("remark_search.json"),
    params:
        SEARCH,


use rule step as describe_sokolov_forecasts with:
    """Say how the two forecasts fared."""
    input:
        script=source("moscow_remark.py"),
        forecasts=tables("identified.csv scores.csv"),
    output:
        tables("remark_moscow.json"),


use rule step as compare_sokolov_starts with:
    """Find the height of the waves from two starts, over a range of R0."""
    input:
        script=source("outcomes.py"),
        fit=tables("model.json"),
    output:
        tables("outcomes.csv two_starts.csv"),


use rule step as fit_sokolov_moscow with:
    """Make our own forecasts from the paper's two dates."""
    input:
        script=source("fitted.py"),
        moscow=dataset("moscow"),
        forecasts=tables("rates.csv forecasts.csv"),
    output:
        tables("fitted.csv first_year.csv"),
    params:
        settings("forecast_a forecast_b"),


use rule step as check_sokolov_claims with:
    """Compute our side of each claim."""
    input:
        script=source("claims.py"),
        fit=tables("model.json"),
        moscow=if_available("moscow", tables("rates.csv forecasts.json")),
        world=if_available("world", [dataset("world"), *tables("series/world_peaks.csv")]),
    output:
        tables("findings.json"),
    params:
        settings("orbits forecast_b curve_2021 search.years"),


use rule step as test_sokolov_on_wastewater with:
    """Hold the model's waves against Germany's wastewater."""
    input:
        script=source("wastewater.py"),
        wastewater=dataset("wastewater"),
        fit=tables("model.json"),
    output:
        tables("checks_wastewater.json"),
        "results/chunks/sokolov/omicron_periods.csv",
    params:
        settings("forecast_b.r0"),
