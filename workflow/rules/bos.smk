# Takes the run of Gostiaux's Fig. 3. Gives the layout of the schematic, and our side of the claim.


rule place_bos_households:
    input:
        data=[],
        code=code("bos/households.py"),
    output:
        tables("bos", "households.json"),
    log:
        "logs/bos/households.log",
    conda:
        ENV
    params:
        settings=settings("bos.households"),
    shell:
        RUN


rule check_bos_claims:
    input:
        data=tables("gostiaux", "wave_peaks.csv"),
        code=code("bos/claims.py"),
    output:
        tables("bos", "findings.json"),
    log:
        "logs/bos/claims.log",
    conda:
        ENV
    params:
        settings=settings(),
    shell:
        RUN
