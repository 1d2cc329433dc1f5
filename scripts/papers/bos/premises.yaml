# What the conclusion rests on, the most telling first (docs/robustness.md). conclusion.py has its test.
# The abstract gives no parameters, so the stated values are those of Gostiaux's Fig. 3.
reads: [gostiaux.model, gostiaux.waves]
premises:
  kappa_over_zeta:
    label: ratio κ/ζ of the blob's growth to its shrinking
    origin: ours
    range: [5, 50]
    limits: [1, 200]
    source: Ours, as for Gostiaux, whose model this is.
  r0:
    label: reproduction number
    origin: ours
    range: [2, 3.82]
    measured: 2.66
    limits: [1.05, 20]
    source: >-
      As for Gostiaux, from two meta-analyses (Int J Environ Res Public Health 2022; 19: 11613, and J Prev Med Public
      Health 2020; 53: 151).
  recovery_days:
    label: infectious period
    unit: days
    origin: ours
    range: [3, 7]
    limits: [2, 30]
    source: "As for Gostiaux, from the generation times of Xu and others (BMC Medicine 2023; 21: 374)."
  kappa:
    label: blob's rate of growth κ
    unit: a day
    origin: ours
    range: [0.001, 0.004]
    limits: [0.00001, 0.1]
    source: Ours, from half to twice Gostiaux's value.
