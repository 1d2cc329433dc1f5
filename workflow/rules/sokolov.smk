# Takes the section `sokolov` of the config, and Moscow's cases. Gives the calibrated model, the tables behind
# the five figures, and our side of the claims.


rule calibrate_sokolov_immunity:
    input:
        data=[],
        code=code("sokolov/calibration.py"),
    output:
        tables("sokolov", "model.json curves.csv"),
    log:
        "logs/sokolov/calibration.log",
    priority: 30
    conda:
        ENV
    params:
        settings=settings("sokolov.model", "sokolov.calibration", "sokolov.curve_2021"),
    shell:
        RUN


rule find_sokolov_roots:
    input:
        data=tables("sokolov", "model.json"),
        code=code("sokolov/stability.py"),
    output:
        tables("sokolov", "stability.csv thresholds.csv spreads.csv"),
    log:
        "logs/sokolov/stability.log",
    conda:
        ENV
    params:
        settings=settings("sokolov.stability"),
    shell:
        RUN


rule trace_sokolov_orbits:
    input:
        data=tables("sokolov", "model.json"),
        code=code("sokolov/orbits.py"),
    output:
        tables("sokolov", "orbits.csv outcomes.csv two_starts.csv"),
    log:
        "logs/sokolov/orbits.log",
    conda:
        ENV
    params:
        settings=settings("sokolov.orbits"),
    shell:
        RUN


rule forecast_sokolov_moscow:
    input:
        data=tables("sokolov", "model.json") + tables("series", "moscow.csv"),
        code=code("sokolov/forecasts.py"),
    output:
        tables("sokolov", "rates.csv forecasts.csv forecasts.json scores.csv"),
    log:
        "logs/sokolov/forecasts.log",
    priority: 10
    conda:
        ENV
    params:
        settings=settings(
            "sokolov.forecast_a", "sokolov.forecast_b", "sokolov.reconstruction", "sokolov.curve_2021"
        ),
    shell:
        RUN


rule check_sokolov_claims:
    input:
        data=joined(
            tables("sokolov", "model.json"), given("moscow", tables("sokolov", "rates.csv forecasts.json"))
        ),
        code=code("sokolov/claims.py"),
    output:
        tables("sokolov", "findings.json"),
    log:
        "logs/sokolov/claims.log",
    priority: 5
    conda:
        ENV
    params:
        settings=settings("sokolov.orbits", "sokolov.forecast_b", "sokolov.curve_2021"),
    shell:
        RUN
