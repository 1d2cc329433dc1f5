title: Which mechanism?
on_request: true
pictures:
  recovered:
    title: How often the true mechanism is found
    caption: What the comparison says of simulated series, by the mechanism that made them.
    tables: [mechanisms/recovery.csv]
    facts: [mechanisms/recovery.csv]
    datasets: [world, hub]
  known_cases:
    title: Measles and dengue
    caption: Each candidate's score on diseases whose waves are understood.
    tables: [mechanisms/known_measles.csv, mechanisms/known_dengue.csv]
    facts: [mechanisms/known_measles.csv, mechanisms/known_dengue.csv]
    datasets: [measles, dengue]
  covid:
    title: COVID-19, pooled over countries
    caption: >-
      Each candidate's error over that of the best rival without a mechanism: the geometric mean over the countries,
      with its 95% range from resampling them.
    tables: [mechanisms/pooled.csv]
    facts: [mechanisms/pooled.csv, mechanisms/hub_medians.csv, mechanisms/conclusion.json]
    datasets: [world, hub]
