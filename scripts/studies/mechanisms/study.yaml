title: What case counts can tell
on_request: true
headline: conclusion.json
pictures:
  recovered:
    title: How often the true mechanism is found
    caption: What the comparison says of simulated series, by the mechanism that made them.
    tables: [recovery.csv]
    facts: [recovery.csv]
    datasets: [world, hub]
  known_cases:
    title: Measles and dengue
    caption: Each candidate's score on diseases whose waves are understood.
    tables: [known_measles.csv, known_dengue.csv]
    facts: [known_measles.csv, known_dengue.csv]
    datasets: [measles, dengue]
  covid:
    title: COVID-19, pooled over countries
    caption: >-
      Each candidate's error over that of the best rival without a mechanism: the geometric mean over the countries,
      with its 95% range from resampling them.
    tables: [pooled.csv]
    facts: [pooled.csv, hub_medians.csv, conclusion.json]
    datasets: [world, hub]
