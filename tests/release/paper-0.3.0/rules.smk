# A rule for each script that computes: what goes in, what comes out, and which settings count. The rules that
# download, draw, vary the premises and write the report follow from the YAML files.


use rule step as run_example_model with:
    input:
        script("run.py"),
    output:
        tables("run.csv"),
    params:
        settings("model"),


use rule step as find_example_peaks with:
    input:
        script("peaks.py"),
        tables("series/cases.csv"),
    output:
        tables("peaks.csv"),
    params:
        settings("peaks"),


use rule step as check_example_claims with:
    input:
        script("claims.py"),
        tables("peaks.csv"),
    output:
        tables("findings.json"),
    params:
        settings("model"),
