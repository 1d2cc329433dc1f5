title: What happened next
pictures:
  wastewater:
    title: SARS-CoV-2 in Germany's wastewater
    caption: >-
      (a) The viral load, with the peaks that our wave finder gives at its defaults. (b) Each interval between two
      peaks, against the periods of the papers' models with their parameters for Omicron.
    tables: [load.csv, load_peaks.csv, omicron_periods.csv]
    facts: [omicron_periods.csv, late_waves.json]
    datasets: [wastewater]
