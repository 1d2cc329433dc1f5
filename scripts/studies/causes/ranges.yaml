# The parameters over which each model's predictions are made: [low, high], and then the paper's value if it has one.
# A name that is a paper's premise has the range of that paper's premises.yaml, where its source is. Times are in days.
# A name that starts with early_ holds before Omicron, and one with late_ or omicron_ from then on.
memory:  # Peyrard
  early_immunity_days: [110, 810, 110]
  omicron_immunity_days: [30, 270, 30]
  early_rho: [2.41, 3.82, 2.8]
  late_rho: [3.2, 10, 5]
  recovery_days: [3, 7, 5]
  xi: [0.1, 5, 5]
renewal:  # Sokolov
  immunity_days: [110, 270, 200]
  immunity_spread: [20, 260, 36]
  generation_days: [3, 7, 5]
  early_r0: [1.3, 3.82, 2.7]  # from the lasting waves of his Fig. 5 to the top of Peyrard's range
  late_r0: [2.7, 15.6, 15.6]  # from his first forecast to his second
sbigr:  # Gostiaux and Bos
  kappa_over_zeta: [5, 50, 16]
  kappa: [0.001, 0.004, 0.002]
  # Ours. The paper's kappa gives the height of the recorded cases, so it is multiplied by the infections for each of them.
  infections_per_case: [1, 20, 1]
  r0: [2, 3.82, 2]
  recovery_days: [3, 7, 5.56]
  immunity_days: [90, 810, .inf]  # in half of the runs; in the others immunity lasts, as in the fit to South Africa
cluster:  # Peyrard
  cluster_early_days: [130, 150, 130]
  early_rho: [2.41, 3.82, 2.8]
  late_rho: [3.2, 10, 5]
  recovery_days: [3, 7, 5]
  reach: [0.05, 1]  # ours: the share of the population that has joined the cluster by the end of a run
escape:  # ours
  early_rho: [2.41, 3.82]
  late_rho: [3.2, 10]
  recovery_days: [3, 7]
  # Drawn for each variant. An earlier infection protected against BA.1 by 45.3%, with a 95% interval of 17.3% to 76.1%,
  # and by over 82% against the variants before it (Lancet 2023; 401: 833).
  escape: [0.1, 0.8]
  days_between_variants: [70, 240]
contact:  # ours: behaviour, measures or seasons can give a curve of any shape
  days_between_waves: [90, 365]
  rise: [4, 50]  # from trough to peak
  infected: [0.05, 0.8]  # by the end of a run
