# Takes Germany's wastewater, and the models' periods. Gives the waves that came after the papers.


rule measure_wastewater:
    input:
        data=required("wastewater")
        + tables("peyrard", "memory_points.csv cluster_points.csv")
        + tables("sokolov", "model.json"),
        code=code("afterwards/intervals.py"),
    output:
        tables("afterwards", "load.csv load_peaks.csv omicron_periods.csv late_waves.json"),
    log:
        "logs/afterwards/intervals.log",
    conda:
        ENV
    params:
        settings=settings("peyrard.units", "sokolov.forecast_b", dataset=vars(DATASETS["wastewater"])),
    shell:
        RUN
