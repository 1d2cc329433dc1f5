# What the conclusion rests on, the most telling first (docs/robustness.md). conclusion.py has its test.
reads: [model, appendix]
premises:
  kappa_over_zeta:
    label: ratio κ/ζ of the blob's growth to its shrinking
    origin: paper
    range: [5, 50]
    elsewhere: {Fig. 3: 13.33}
    limits: [1, 200]
    source: >-
      Ours, for it has never been measured. It is the range of our inset in Fig. 3, which gives waves 3 to 16 months
      apart. The paper sets it from the period of South Africa's waves. It gives two values of ζ, 1.25e-4 in the appendix and
      1.5e-4 for Fig. 3, and so two ratios.
  immunity_days:
    label: half-life of immunity
    unit: days
    origin: paper
    range: [90, 810]
    measured: 670
    limits: [1, 100000]
    source: >-
      The low end is the paper's 3 months. Before Omicron, protection in Qatar was extrapolated to fall to half in 22
      months (Chemaitelly and others, doi:10.1101/2022.07.06.22277306). The 78.6% that was left at 40 weeks in a
      meta-analysis (Lancet 2023; 401: 833) would fall to half in 810 days.
  r0:
    label: reproduction number
    origin: paper
    range: [2, 3.82]
    measured: 2.66
    limits: [1.05, 20]
    source: >-
      From the paper's value to the 95% intervals of two meta-analyses: 2.66, from 2.41 to 2.94 (Int J Environ Res Public
      Health 2022; 19: 11613), and 3.32, from 2.81 to 3.82 (Alimohamadi and others, J Prev Med Public Health 2020; 53: 151).
  recovery_days:
    label: infectious period
    unit: days
    origin: paper
    range: [3, 7]
    limits: [2, 30]
    source: >-
      In this model it equals the generation time, whose estimates for Omicron are 2.99 days as realised and 6.84 as
      intrinsic (Xu and others, BMC Medicine 2023; 21: 374).
  kappa:
    label: blob's rate of growth κ
    unit: a day
    origin: paper
    range: [0.001, 0.004]
    limits: [0.00001, 0.1]
    source: Ours, from half to twice the paper's value. That takes in the heights of South Africa's waves.
cases:
  - label: the κ/ζ of Fig. 3, which the paper uses only for immunity that lasts
    premises: {kappa_over_zeta: 13.33}
