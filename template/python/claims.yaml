# What the paper says, and the test that follows from its wording. claims.py computes the other side.
model_period:
  place: Sec. 2
  figure: fig1
  statement: The model's period.
  published: 130.5 days
  measure: The limit of the intervals between peaks, in days
  test: {plain: "130.5"}
  datasets: [cases]
waves_fade:
  place: Sec. 2
  figure: fig1
  statement: The model's waves fade.
  published: damped waves
  measure: The real part of the dominant root
  test: {below: 0}
  datasets: [cases]
observed_interval:
  place: Sec. 3
  figure: fig1
  statement: The interval between the waves in the series.
  published: about 130 days
  measure: The mean interval between peaks, in days
  test: {about: 130}
  datasets: [cases]
