# A paper in one file. This example is no real paper, so write yours over it. The manual's page "A paper's file" has
# every key.
title: Waning immunity and the return of waves
authors: An example
reference: Not a real paper
chosen_by: a language model  # who picked out the claims: put your own name if you did
conclusion: When immunity wanes, waves return, but the second is far lower than the first.
rests_on: [waves_return, waves_fade]

parameters:
  beta: 0.5
  gamma: 1/6
  N: 1e7
  # A range makes it a premise of the conclusion. Fix the range from a source before you compute with it.
  immunity_days: {value: 200, range: [30, 700], label: duration of immunity, unit: days, source: An example's range.}

model:
  until: 3000
  start: {S: 1 - 1/N, I: 1/N, R: 0}
  equations: |
    infections = beta * S * I
    S' = -infections + R / immunity_days
    I' = infections - gamma * I
    R' = gamma * I - R / immunity_days

figures:
  fig1:
    title: New infections, for three durations of immunity
    plot: N * infections
    for: {immunity_days: [100, 200, 400]}
    label: Immunity of {immunity_days} days
    ylabel: Infections a day
    xlim: [0, 1000]
    # original: figure1.pdf  # the printed figure, if you have it

# What the paper says, what we compute for it, and the test that follows from its wording.
claims:
  first_peak:
    says: Infections peak on day 47.
    place: Sec. 2
    figure: fig1
    value: peak_time(infections, 1)
    plain: 47
    unit: days
  waves_return:
    says: A second wave follows the first.
    place: Sec. 3
    value: peaks(I)
    above: 1
  waves_fade:
    says: The second wave is less than a fifth as high as the first.
    place: Sec. 3
    value: peak(I, 2) / peak(I, 1)
    below: 0.2
