# What no stage can do: a rule for each script that computes, with what goes in, what comes out, and which settings
# count. The stages that download, smooth, run the model, draw and write the report follow from the YAML files.


use rule step as find_example_peaks with:
    """Find the peaks of the series."""
    input:
        script=source("peaks.py"),
        cases=tables("series/cases.csv"),
    output:
        tables("peaks.csv"),
    params:
        settings("peaks"),


use rule step as check_example_claims with:
    """Compute our side of each claim."""
    input:
        script=source("claims.py"),
        peaks=tables("peaks.csv"),
    output:
        tables("findings.json"),
    params:
        settings("model"),
