# What the conclusion rests on, the most telling first (docs/robustness.md). conclusion.py has its test.
reads: [units, cases, peaks, stages, memory, memory_omicron, cluster_periods]
datasets: [france, germany]
premises:
  omicron_immunity_days:
    label: immunity under Omicron
    unit: days
    origin: paper
    range: [30, 270]
    measured: 190
    limits: [5, 1000]
    source: >-
      The low end is the paper's. Protection against Omicron by an earlier infection falls to half in about 6 months,
      and in 9 at the upper 95% limit (Bobrovitz and others, Lancet Infect Dis 2023; 23: 556, Table 2).
  late_rho:
    label: reproduction number under Omicron
    origin: paper
    range: [3.2, 10]
    measured: 5.08
    measured_for: Delta
    limits: [1.1, 20]
    source: >-
      The paper quotes 3.2 to 8 for Delta, with a mean of 5.08, from Liu and Rocklöv. The extension to 10 is ours,
      because Omicron spread faster than Delta (Du and others, Viruses 2022; 14: 821).
  early_immunity_days:
    label: immunity before Omicron
    unit: days
    origin: paper
    range: [110, 810]
    measured: 670
    limits: [5, 1000]
    source: >-
      The low end is the paper's. In Qatar protection was extrapolated to fall to half in 22 months (Chemaitelly and
      others, doi:10.1101/2022.07.06.22277306). The 78.6% that was left at 40 weeks in a meta-analysis (Lancet 2023; 401:
      833) would fall to half in 810 days.
  early_rho:
    label: reproduction number before Omicron
    origin: paper
    range: [2.41, 3.82]
    measured: 2.66
    limits: [1.1, 20]
    source: >-
      The 95% intervals of two meta-analyses: 2.66, from 2.41 to 2.94 (Int J Environ Res Public Health 2022; 19: 11613),
      and 3.32, from 2.81 to 3.82 (Alimohamadi and others, J Prev Med Public Health 2020; 53: 151).
  recovery_days:
    label: infectious period
    unit: days
    origin: paper
    range: [3, 7]
    limits: [2, 14]
    source: >-
      In these models it equals the generation time, whose estimates for Omicron are 2.99 days as realised and 6.84 as
      intrinsic (Xu and others, BMC Medicine 2023; 21: 374).
  xi:
    label: sharpness ξ of the end of immunity
    origin: paper
    range: [0.1, 5]
    limits: [0.05, 10]
    source: >-
      Ours. The paper draws 1 and 5. Measured protection fades over many months, and 0.1 gives immunity of 190 days a
      standard deviation of 110. A small ξ also adds 1/ξ infectious periods to the mean duration, so it acts in part as a
      longer immunity.
  cluster_early_days:
    label: cluster model's first interval
    unit: days
    origin: paper
    range: [130, 150]
    limits: [60, 1000]
    source: >-
      The paper chooses the inflow so that the first stage has the observed interval, which its Sec. II puts at 130 to
      150 days. We choose the inflow in the same way whenever another premise changes.
  window:
    label: smoothing window
    unit: working days
    origin: ours
    kind: integer
    options: [10, 15, 20, 25, 30, 40]
    limits: [5, 200]
    source: Ours, from half to twice the window that shows the paper's peaks. The paper gives none.
  divide:
    label: start of the second stage
    origin: paper
    kind: date
    options: ["2021-07-01", "2021-11-01", "2022-01-01"]
    limits: ["2020-01-01", "2040-01-01"]
    source: The paper's Sec. V starts it with Delta, and its Sec. II with 2022. The date between them is ours.
  peak_threshold:
    label: least prominence of a peak
    unit: of its height
    origin: ours
    range: [0.05, 0.3]
    limits: [0, 0.99]
    source: Ours, from a third to twice the threshold that shows the paper's peaks. The paper gives no rule.
cases:
  - label: immunity of 70 days under Omicron
    premises: {omicron_immunity_days: 70}
