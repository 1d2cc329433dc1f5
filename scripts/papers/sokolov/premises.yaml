# What the conclusion rests on, the most telling first (docs/robustness.md). conclusion.py has its test.
reads: [model, calibration, curve_2021]
premises:
  immunity_spread:
    label: spread in how long immunity lasts
    unit: days
    origin: fitted
    range: [20, 260]
    measured: 255
    limits: [1, 300]
    source: >-
      The paper gives none, and ours is fitted to its threshold. The authors' curve of 2021 has a standard deviation of
      about 20 days. A smooth step through the protection measured against Omicron, 65.2% at 3 months and 24.7% at 12, has
      one of 255 (Bobrovitz and others, Lancet Infect Dis 2023; 23: 556, Table 2).
  immunity_shape:
    label: shape of waning
    origin: ours
    kind: word
    options: [step, linear, exponential, curve_2021]
    names: {step: a smooth step, curve_2021: the curve of 2021}
    source: >-
      Ours. A smooth step resembles the authors' earlier curve. Linear and exponential waning are the usual alternatives,
      and have the same median. The curve of 2021 is that earlier one, and comes with its own infectivity.
  immunity_days:
    label: median duration of immunity
    unit: days
    origin: paper
    range: [110, 270]
    measured: 190
    limits: [30, 700]
    source: >-
      Protection against Omicron by an earlier infection falls to half in about 6 months, and in 3.6 and 9 at the 95%
      limits (Bobrovitz and others, Lancet Infect Dis 2023; 23: 556, Table 2).
  start:
    label: state from which the epidemic starts
    origin: paper
    kind: word
    options: [equilibrium, cycle]
    names: {equilibrium: near the equilibrium, cycle: a cycle of large waves}
    source: >-
      The paper analyses small disturbances of the equilibrium. The other option is ours: by the paper's own account an
      epidemic whose R0 is rising reaches the threshold on a cycle of large waves.
  generation_days:
    label: generation time
    unit: days
    origin: fitted
    range: [3, 7]
    limits: [2, 12]
    source: >-
      The paper gives none, and ours is rounded from our joint fit. The estimates for Omicron are 2.99 days as realised and
      6.84 as intrinsic (Xu and others, BMC Medicine 2023; 21: 374).
  reading:
    label: time step
    origin: ours
    kind: word
    options: [implicit, same_day, next_day]
    names: {implicit: Eq. (8) as printed, same_day: an explicit step, next_day: a step with an extra day}
    source: Ours. The paper does not say how it steps in time.
cases:
  - label: the authors' curves of 2021, as a language model read them from plots
    premises: {immunity_shape: curve_2021}
  - label: exponential waning
    premises: {immunity_shape: exponential}
  - label: immunity that ends abruptly, with a spread of 10 days
    premises: {immunity_spread: 10}
  - label: a start on the large waves of a lower R0
    premises: {start: cycle}
