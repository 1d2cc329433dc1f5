# What no stage can do. The paper.yaml beside this file lists what the paper asks of the stages.


use rule step as find_gostiaux_peaks with:
    """Find the peaks of the run of Fig. 3."""
    input:
        script=source("wave_peaks.py"),
    output:
        tables("wave_peaks.csv"),
    params:
        settings("model waves"),


use rule step as align_gostiaux_runs with:
    """Align the model's runs with South Africa's first wave, for Fig. 4."""
    input:
        script=source("south_africa.py"),
        cases=tables("series/south_africa.csv"),
        smoothed="results/chunks/gostiaux/smoothed.csv",
    output:
        tables("observed.csv observed_peaks.csv modelled.csv next_wave.csv"),
    params:
        settings("model south_africa"),


use rule step as find_gostiaux_critical_chi with:
    """Find the rate of waning above which the waves last, for Fig. 5."""
    input:
        script=source("waning.py"),
    output:
        tables("waning.json"),
    params:
        settings("model appendix waning"),


use rule step as compare_gostiaux_estimates with:
    """Put the appendix's estimates beside the model."""
    input:
        script=source("scaling.py"),
    output:
        tables("estimates.csv"),
    params:
        settings("model waves.zeta"),


use rule step as describe_gostiaux_next_wave with:
    """Say what came of the model's wave after those that were observed."""
    input:
        script=source("next_wave.py"),
        waves=tables("next_wave.csv observed_peaks.csv"),
    output:
        tables("remark_next_wave.json"),


use rule step as check_gostiaux_claims with:
    """Compute our side of each claim."""
    input:
        script=source("claims.py"),
        runs=tables("waves.csv wave_peaks.csv intervals.csv estimates.csv waning.json"),
        observed=if_available("world", tables("observed_peaks.csv series/world_peaks.csv")),
    output:
        tables("findings.json"),
    params:
        settings("model waves appendix waning south_africa influenza"),
