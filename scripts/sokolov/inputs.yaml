# The values of config.yaml as we ship it, by origin. The report lists every departure from them.
given:
  calibration.second_threshold: 3.5
  orbits.r0_low: 1.1
  orbits.r0_cycle: 1.3
  orbits.r0_high: 16
  forecast_a.start: "2022-04-27"
  forecast_a.r0: 2.7
  forecast_b.start: "2022-09-06"
  forecast_b.r0: 15.6
  reconstruction.height: 15000
chosen:
  model.population: 12636312
  search.generation_days: [3, 8]
  search.generation_spread: [1, 3]
  search.immunity_days: [170, 230]
  search.immunity_spread: [20, 50]
  search.years: [5, 10, 20, 40]
  search.kick: 0.3
  search.samples: 100
  search.rounds: 14
  search.seed: 1
  curve_2021.points: [[0, 1], [130, 1], [150, 0.986], [160, 0.948], [170, 0.852], [180, 0.689], [190, 0.499], [200, 0.326], [210, 0.197], [220, 0.093], [230, 0.026], [240, 0]]
  curve_2021.infectivity: [0, 0.0027, 0.0071, 0.1309, 0.2344, 0.2597, 0.2086, 0.1187, 0.0378]
  stability.r0_max: 20
  stability.points: 240
  orbits.kick: 0.5
  orbits.until: 9000
  reconstruction.smoothing_days: 5
  reconstruction.early_share: 0.2
  reconstruction.share_midpoint: "2022-01-01"
  reconstruction.share_width_days: 15
  reconstruction.until: "2025-12-31"
calibrated:
  model.immunity_days: null
  model.immunity_spread: null
  model.immunity_curve: null
  model.infectivity: null
  model.reading: null
  reconstruction.imports: null
# What was fitted or chosen `to` make claims hold, and the `choices` that undo it (docs/claims.md).
fits:
  - how: >-
      This rests on curves, a time step and a length of run that the paper does not give. Ours are fitted to its numbers,
      and values from the config count as fitted too.
    to: [loses_stability, regains_stability, regains_stability_abstract, damped_period, wave_decay, amplitude_at_3, amplitude_at_3_6]
    choices: [immunity curve, infectivity curve, time step, length of run]
  - how: >-
      The paper does not give its imported cases. Ours are fitted to the height of the waves in Fig. 1(a), and a value
      from the config counts as fitted too.
    to: [forecast_height]
    choices: [number of imported cases]
