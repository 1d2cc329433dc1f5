# Every parameter of the pipeline. Each line says where its value comes from:
#   given       the paper states it
#   chosen      the paper leaves it open (see docs/)
#   calibrated  it is fitted to the paper's numbers, which then cannot count as reproduced, whatever you put here
# If you change any value of a paper, the report says so at its top.
# To keep this file as it is, put your changes in another and pass it with --configfile.

mirror: null   # a folder or base address that holds the datasets; takes precedence over EPIWAVES_MIRROR
strict: false  # true makes a dataset that cannot be had an error
run_commands: false  # true lets a paper run the commands that its paper.yaml names
download:
  timeout: 5   # seconds to wait for a connection; a host that has taken it gets six times as long to answer
  retries: 3   # after a server's error or a broken transfer

# The papers to build: the folders of your own, and any of ours by name. An empty list means all of ours.
papers: []
with_ours: false  # true adds all of ours to that list

# The printed figures to measure ours against, if they are not in data/originals/<paper>.pdf. For example:
#   peyrard: papers/peyrard.pdf
#   peyrard.fig7: {figure: 8}  # if your version numbers it so; docs/originals.md has the other keys
originals: {}

gostiaux:  # time in days
  model:
    beta: 0.36     # given
    gamma: 0.18    # given
    kappa: 0.002   # given
    i0: 1.0e-5     # given
  waves:  # Fig. 3
    zeta: 1.5e-4   # given
    chi: 0         # given
    until: 780     # chosen
  inset:  # of Fig. 3
    kappas: [0.001, 0.002, 0.004]                    # chosen
    ratios: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50]  # chosen: values of kappa/zeta
  south_africa:  # Fig. 4
    population: 59308690           # chosen: South Africa in 2020
    ratio: 16                      # calibrated: by the authors, to the observed period; it is the appendix's kappa/zeta
    kappas: [0.001, 0.002, 0.004]  # chosen
    window: 28                     # chosen: days in the LOWESS window
    peak_threshold: 0.15           # chosen: a peak's least prominence, as a share of its height
    peak_floor: 0.05               # chosen: its least height, as a share of the highest
  appendix:  # Eqs. (28) and (29), and Fig. 5
    zeta: 1.25e-4  # given
  waning:  # Fig. 5
    chi_below: 2.0e-4  # chosen
    chi_above: 2.0e-3  # chosen
    until: 12000       # chosen
  influenza:
    peaks: [1918-07-13, 1918-11-02, 1919-03-01]  # chosen: in England, by Brownlee, as quoted by Vaughan

bos:  # its model has the values of the same authors' paper above
  households:  # Fig. 1(a), a schematic
    seed: 7  # chosen: places the people and the links

sokolov:  # time in days
  model:  # what is null comes from the best fit of the search below
    population: 12636312   # chosen: Moscow
    immunity_days: null    # calibrated: the median duration of immunity
    immunity_spread: null  # calibrated: beside your own duration or infectivity, it is fitted to second_threshold alone
    immunity_curve: null   # calibrated: your own [[day, share], ...] replaces the two numbers above
    infectivity: null      # calibrated: or your own [b(0), b(1), ...]
    reading: null          # calibrated: or next_day, same_day or implicit
  calibration:
    second_threshold: 3.5  # given
  search:  # for one pair of curves with which all of the paper's numbers hold
    generation_days: [3, 8]    # chosen: the range of the mean of a gamma infectivity
    generation_spread: [1, 3]  # chosen: of its standard deviation
    immunity_days: [170, 230]  # chosen: the paper's "about 200"
    immunity_spread: [20, 50]  # chosen
    years: [5, 10, 20, 40]     # chosen: lengths of the runs that give the waves' heights
    kick: 0.3                  # chosen: they start with a week of cases this share below the equilibrium
    samples: 100               # chosen: pairs of curves for each reading of the time step
    rounds: 14                 # chosen: further draws around the best of them
    seed: 1                    # chosen
  curve_2021:  # for comparison: read by a language model from plots of the authors' 2021 model
    points: [[0, 1], [130, 1], [150, 0.986], [160, 0.948], [170, 0.852], [180, 0.689], [190, 0.499], [200, 0.326], [210, 0.197], [220, 0.093], [230, 0.026], [240, 0]]  # chosen
    infectivity: [0, 0.0027, 0.0071, 0.1309, 0.2344, 0.2597, 0.2086, 0.1187, 0.0378]  # chosen
  stability:  # Figs. 3 and 4
    r0_max: 20   # chosen
    points: 240  # chosen
  orbits:  # Fig. 5
    r0_low: 1.1    # given
    r0_cycle: 1.3  # given
    r0_high: 16    # given
    kick: 0.5      # chosen: each orbit starts with a week of cases this share below the equilibrium
    until: 9000    # chosen
  forecast_a:  # Fig. 1(a)
    start: 2022-04-27  # given
    r0: 2.7            # given
  forecast_b:  # Fig. 1(b)
    start: 2022-09-06  # given
    r0: 15.6           # given
  reconstruction:  # of both forecasts
    smoothing_days: 5           # chosen
    early_share: 0.2            # chosen: the share of infections detected in 2021
    share_midpoint: 2022-01-01  # chosen: the share is half-way to its later value, as Omicron arrives
    share_width_days: 15        # chosen
    imports: null               # calibrated: null fits imported cases a day to the height below
    height: 15000               # given: of the waves of Fig. 1(a)
    until: 2025-12-31           # chosen: the end of the plot

peyrard:  # time in recovery times
  units:
    recovery_days: 5  # given
  cases:  # Figs. 1 and 2
    start: 2020-04-01  # given
    end: 2023-05-31    # given
    window: 20         # chosen: working days in the LOWESS window
    iterations: 0      # chosen: robust LOWESS iterations
    france_days: [Mon, Tue, Wed, Thu, Fri]   # chosen: the working days of the file
    germany_days: [Tue, Wed, Thu, Fri, Sat]  # chosen: this file lags by a day
  peaks:
    threshold: 0.15  # chosen: a peak's least prominence, as a share of its height
    floor: 0.01      # chosen: its least height, as a share of the highest; less cannot be seen in Fig. 1
  stages:
    divide: 2022-01-01  # given: Sec. II; an interval belongs to the stage in which it starts
    delta: 2021-07-01   # given: Sec. V starts the second stage with Delta, which took over in July
  spectrum:  # Fig. 2
    max_frequency: 0.03  # chosen: cycles a day
    every_days: 3        # chosen: the spacing of the plotted dates
    levels: 80           # given
  kernels:  # Fig. 3, besides those of points A and B
    others: [[23, 1], [7, 1]]  # chosen: alpha and xi
  memory:  # Fig. 4 and point A
    alpha: 111  # given
    xi: 5       # given
    rho: 2.8    # given
    i0: 0.02    # given
  memory_runs:  # Figs. 4 and 5
    short_tau0: 6      # given: the dashed curve of Fig. 5
    caption_alpha: 41  # given: what the caption of Fig. 5 says of that curve
    until: 200         # chosen
  memory_omicron:  # point B of Fig. 6
    tau0: 6  # given
    rho: 5   # given
  memory_periods:  # Fig. 6
    xis: [1, 5]    # given
    rhos: [2, 5]   # given
    tau0s: [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32]  # chosen
  cluster:  # Fig. 7
    rho: 2.8        # given
    epsilon: 0.012  # given
    i0: 0.02        # given
    until: 300      # chosen
  outburst:  # Fig. 8
    rho: 1.1         # given
    epsilon: 2.5e-4  # given
    i0: 0.001        # chosen: the largest power of ten that shows the outburst's rise
    until: 3500      # chosen
  cluster_periods:  # Fig. 9
    rho_early: 2.8  # given
    rho_late: 5     # given
    epsilon: 0.021  # given: points A and B
    epsilons: [0.005, 0.0075, 0.01, 0.0125, 0.015, 0.0175, 0.02, 0.0225, 0.025, 0.0275, 0.03, 0.0325, 0.035, 0.0375, 0.04]  # chosen
  world:  # the world test; its rule of inclusion was fixed before any ratio was computed
    min_cases: 10000  # chosen
    min_intervals: 2  # chosen: in each stage
    simulations: 400  # chosen: series for each control
    bootstrap: 2000   # chosen: resamples of the countries
    seed: 1           # chosen

# How finely the premises of each conclusion are varied. Their ranges are in scripts/papers/<paper>/premises.yaml.
robustness:
  steps: 33     # along the range of one premise, between which its tipping points are sought
  samples: 256  # combinations of all the premises; a power of 2 fills the ranges most evenly

# What explore.html holds. Its size, and the time that it takes, grow as steps to the power of together.
sliders:
  steps: 8     # at most so many along a range, besides its stated values and its tipping points
  together: 2  # how many premises can be away from their stated values at once

# The tests of the mechanisms beyond case counts. Their predictions are fixed, in scripts/studies/causes/predictions.csv.
causes:
  seed: 2026          # of the controls; the tests were developed with other seeds
  controls: 20        # simulated runs of each test for each cause
  slow_controls: 400  # the same, for the target `slow_controls`

# The target `mechanisms`. All of it is chosen; the rule for countries was fixed before any in Europe was scored.
mechanisms:
  seed: 1
  bootstrap: 2000  # resamples of the countries
  controls:
    series: 40  # for each of five truths in each of three settings
  countries:
    min_cases: 100000
    min_known: 0.8  # the share of weeks with a case, both before and after the divide
    divide: 2022-01-01
  hub_countries: 32  # how many of the forecast hub's we forecast, in alphabetical order
  generation_days: {measles: 12, dengue: 16}

# Your own case files. Each gets what `epiwaves analyze --out` writes, under results/series/. For example:
#   - my cases.csv
#   - {file: counties.xlsx, name: counties, regions: [Kent, Essex], read: {date_order: dmy}, waves: {window: 35}}
series: []

# Your own sweeps, each written to results/sweeps/<name>.csv. For example:
#   immunity: {model: memory, vary: {alpha: {start: 11, stop: 161, count: 1000}}, fixed: {rho: 5}}
sweeps: {}

# The target `maps`. All else has the model's defaults, which are the paper's. The ranges are chosen.
maps:
  sbigr:
    model: sbigr
    vary:
      zeta: {start: 4.0e-5, stop: 4.0e-4, count: 100, log: true}
      chi: {start: 1.0e-5, stop: 0.1, count: 100, log: true}
    points: {critical chi: [1.25e-4, 7.15e-4], half-life of 3 months: [1.25e-4, 7.6e-3]}
  memory:
    model: memory
    vary:
      alpha: {start: 6, stop: 161, count: 100}
      rho: {start: 1.1, stop: 8, count: 100}
    points: {A: [111, 2.8], B: [31, 5], Fig. 5: [31, 2.8]}
  cluster:
    model: cluster
    vary:
      epsilon: {start: 1.0e-4, stop: 1, count: 100, log: true}
      rho: {start: 0.8, stop: 8, count: 100}
    points: {A: [0.021, 2.8], B: [0.021, 5], Fig. 7: [0.012, 2.8], Fig. 8: [2.5e-4, 1.1]}
  renewal:
    model: renewal
    vary:
      r0: {start: 1.02, stop: 22, count: 100, log: true}
      immunity_spread: {start: 20, stop: 50, count: 100}
    points: {"1.1": [1.1, 36.088], "1.3": [1.3, 36.088], "2.7": [2.7, 36.088], "3.5": [3.5, 36.088], "16": [16, 36.088]}

# How large work is split into jobs, and what each job asks of a cluster. No result depends on these.
chunks:
  points_per_job: 2500
  regions_per_job: 25
  threads: 1
  mem_mb: 1500
  minutes: 30
