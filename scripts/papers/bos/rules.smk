# What no stage can do. The paper.yaml beside this file lists what the paper asks of the stages.


use rule step as place_bos_households with:
    """Lay out the households of Fig. 1(a)."""
    input:
        script=source("households.py"),
    output:
        tables("households.json"),
    params:
        settings("households"),


use rule step as check_bos_claims with:
    """Compute our side of the abstract's claim."""
    input:
        script=source("claims.py"),
    output:
        tables("findings.json"),
    params:
        conclusion_settings("bos"),
