# Takes Germany's wastewater, and the periods that the papers offer. Gives the waves that came after the papers.


use rule step as measure_wastewater with:
    """Find the waves in Germany's wastewater."""
    input:
        script=source("intervals.py"),
        wastewater=dataset("wastewater"),
        periods=offered("omicron_periods.csv"),
    output:
        tables("load.csv load_peaks.csv omicron_periods.csv late_waves.json"),
