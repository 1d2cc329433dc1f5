order: 4
authors: Peyrard
title: What can we learn from the dynamics of the Covid-19 epidemic?
reference: Chaos (2023)
doi: 10.1063/5.0161222
pdf: arXiv (2308.14090)
checked: the accepted manuscript of 16 September 2023
chosen_by: a language model
conclusion: >-
  The interval between waves in France and Germany changed in early 2022. Of two models, waning immunity (the memory model)
  and an inflow of susceptible people (the cluster model), only the second appears able to explain that with realistic parameters.
strength: does
scope: It rests on the reported waves of those two countries.
explains: {mechanism: inflow, start: 2020-04-01, end: 2023-05-31, because: We take that for the span of its Fig. 1.}
rests_on: [interval_ratio, ratio_below_2, cluster_ratio_constant, cluster_fits_stages, cluster_beats_memory]
findings:
  findings_models.json: []
  findings_data.json: [france, germany]
  remark_blob.json: []
  remark_change.json: [france, germany]
  remark_world.json: [world]
  checks_world.json: [world]
  checks_wastewater.json: [wastewater]
sections: {which-fits: Which model fits, world: The world test}
offers: [omicron_periods.csv]
cover: fig2
# What it asks of each stage, under the name of the table that it gets in results/tables/peyrard/. A name with a dot,
# such as cases.window, is a setting under `peyrard` in config.yaml.
lowess:
  curves.csv:  # Figs. 1 and 2
    series: [france, germany]  # the national counts of Santé publique France and of the Robert Koch-Institut
    by: country  # the name of the column that tells them apart
    start: cases.start
    end: cases.end
    days: {france: cases.france_days, germany: cases.germany_days}
    window: cases.window
    iterations: cases.iterations
wigner_ville:
  spectra.csv:  # Fig. 2
    of: curves.csv
    max_frequency: spectrum.max_frequency
    every_days: spectrum.every_days
    levels: spectrum.levels  # of contours, which spectra.json passes on to the picture
runs:
  memory_runs.csv:  # Figs. 4 and 5, where Eq. (5) gives alpha from tau0
    model: memory
    settings: [memory]
    for:
      run: {long: {}, short: {alpha: 1 + xi * memory_runs.short_tau0}, caption: {alpha: memory_runs.caption_alpha}}
    with: {until: memory_runs.until}
    columns: [time, S, I, R, run, alpha, tau0]
  cluster_run.csv: {model: cluster, settings: [cluster], columns: &run [time, S, I, S_fixed, I_fixed]}  # Fig. 7
  results/chunks/peyrard/slow_inflow.csv: {model: cluster, settings: [outburst], columns: *run}  # Fig. 8
sweeps:
  memory_periods.csv:  # Fig. 6
    model: memory
    settings: [memory]
    for: {xi: memory_periods.xis, rho: memory_periods.rhos, tau0: memory_periods.tau0s}
    with: {alpha: 1 + xi * tau0}
    columns: &periods [xi, rho, alpha, tau0, period, regime, first_interval, mean_interval]
  memory_points.csv:
    model: memory
    settings: [memory]
    for: {point: {A: {}, B: &b {rho: memory_omicron.rho, alpha: 1 + xi * memory_omicron.tau0}}}
    columns: [xi, rho, alpha, tau0, period, regime, first_interval, mean_interval, point]
  # Point B with broader and sharper kernels of the same tau0.
  point_b.csv: {model: memory, settings: [memory], for: {xi: "1:10:19"}, with: *b, columns: *periods}
  results/chunks/peyrard/inflows.csv:  # Fig. 9
    model: cluster
    for:
      point: &stages {A: {rho: cluster_periods.rho_early}, B: {rho: cluster_periods.rho_late}}
      epsilon: cluster_periods.epsilons
    columns: &inflows [rho, epsilon, period, regime, first_interval, mean_interval, point]
  cluster_points.csv: {model: cluster, for: {point: *stages}, with: {epsilon: cluster_periods.epsilon}, columns: *inflows}
# The figures that need no script of their own: scripts/steps/plot.py draws them from their `data`.
figures:
  fig2:
    title: Wigner-Ville spectra
    caption: >-
      The modulus of the transform of the two smoothed curves, by date and frequency. The contours are evenly spaced
      up to each country's highest value, and the highest are filled from orange to yellow.
    shows: The tall feature at the start of 2022 is the Omicron wave.
    data: spectra.csv
    spectrum: true
    credit: Santé publique France; Robert Koch-Institut
    datasets: [france, germany]
    parameters: [cases, spectrum]
    departures:
      - We transform the real curve with its mean kept, which fits the paper's description.
      - The text gives neither the range and unit of frequency, nor the level at which the filling starts. Ours starts at 30% of the highest.
  fig3:
    title: How long immunity lasts
    caption: >-
      The Erlang kernel of Eq. (4). Its mode is $τ_0$, and a larger $ξ$ makes it sharper. The first two curves
      are those of points A and B.
    data: kernels.csv
    plot: K
    by: [alpha, xi, tau0]
    xlim: [0, null]
    label: "$α$ = {alpha}, $ξ$ = {xi}: $τ_0$ = {tau0}"
    xlabel: Duration of immunity, $τ$ (recovery times)
    ylabel: $K_{α,ξ}(τ)$, per recovery time
    parameters: [memory.alpha, memory.xi, memory_omicron.tau0, kernels]
    departures: [The text does not list the figure's kernels.]
    original:
      caveat: The text does not list these kernels, so a gap may come from our choice of them.
# For each of the others, the script of its name, such as fig1.py beside this file, draws it from its `tables`.
# The report reads its `facts`, and lists its `parameters`.
pictures:
  fig1:
    title: Cases in France and Germany
    caption: The dots are the cases reported on working days, and the lines are the smoothed curves that the later steps use.
    shows: From 2022 on the waves are higher and closer together.
    tables: &cases [counts.csv, curves.csv, peaks.csv]
    datasets: [france, germany]
    parameters: [cases, peaks, stages]
    departures:
      - The paper names neither its data files nor its LOWESS window.
      - The French file starts on 13 May 2020. The German one lags by a day, which shifts its working days.
    original:
      other_source: true
      caveat: The paper names neither its files nor its window, so a gap may come from our choice of them.
  fig4:
    title: Waves from the memory of immunity
    caption: >-
      The memory model with the first stage's parameters.
    shows: Each outburst uses up the susceptible people, and the next comes once their immunity has run out.
    tables: [memory_runs.csv]
    parameters: [memory, memory_runs.until, units]
    departures: ["We use RK4 too, but on an integrated form of Eq. (3) that allows longer steps."]
  fig5:
    title: Long and short immunity
    caption: >-
      The infected share for the parameters of Fig. 4, and for another duration of immunity.
    shows: With the shorter one the waves decay towards the endemic point.
    tables: [memory_runs.csv]
    parameters: [memory, memory_runs]
    departures: ["The paper's caption gives both $α$ and $τ_0$ for the dashed curve. We take $α$ from $τ_0$, by Eq. (5)."]
    original:
      caveat: The caption gives two values for the dashed curve that disagree, so a gap may come from the one that we took.
  fig6:
    title: The memory model's period
    caption: >-
      The period against the duration of immunity, for each kernel and reproduction number. A and B are the
      stages before and with Omicron.
    shows: Both points have $ξ$ = 5. A has $ρ$ = 2.8, and so lies on none of the curves, and B has $ρ$ = 5.
    tables: &memory_periods [memory_periods.csv, memory_points.csv]
    parameters: [memory, memory_omicron, memory_periods]
    departures:
      - The paper does not define the period of damped waves. We take the limit of the intervals, the dominant root's period.
      - The marks are those that the text names, but it does not say which of the two at the higher $ρ$ is which.
      - The range of $τ_0$ is ours, and so are the rings at A and B.
    original: &period
      caveat: The paper does not define the period of damped waves, so a gap may come from our definition.
  fig7:
    title: Waves from an inflow of susceptible people
    caption: >-
      The cluster model, with its fixed point marked by the thin long-dashed lines.
    shows: $S$ climbs until an outburst brings it down, and the outbursts shrink towards that point.
    tables: [cluster_run.csv]
    parameters: [cluster]
    departures: [We use an adaptive solver in place of RK4 with a fixed step.]
  fig8:
    title: A slow inflow
    caption: >-
      The cluster model again, with the fixed point of $S$ as the long-dashed line. The thick grey line is Kermack and
      McKendrick's curve for one outburst, Eq. (12).
    shows: With a slow inflow the outbursts are far apart, and $S$ swings around $1/ρ$.
    tables: [outburst.csv]
    parameters: [outburst]
    departures: ["The paper gives neither a start nor a length for this run, and does not say on which outburst it draws Eq. (12). We take the first."]
    original:
      unknown_start: true
      caveat: The paper gives no start for this run, so a gap may come from ours.
  fig9:
    title: The cluster model's period
    caption: >-
      The period against the inflow, for the reproduction numbers of the two stages. A and B share one inflow.
    shows: The ratio between the curves hardly changes along them.
    tables: &cluster_periods [cluster_periods.csv, cluster_points.csv]
    parameters: [cluster_periods, units]
    departures: ["The range of $ε$ and the marks are ours, and the period is defined as in Fig. 6."]
    original: *period
  counted_peaks:
    beside: fig1
    title: The peaks that count
    caption: >-
      This is Fig. 1 with a pointer above each of the peaks on whose intervals the paper's case rests. An interval belongs to
      the stage in which it starts.
    tables: *cases
    datasets: [france, germany]
  damped_waves:
    beside: fig6
    title: Where the memory model's waves die away
    caption: This is Fig. 6 with a cross on each point of the curves whose waves are damped.
    tables: *memory_periods
  first_outburst:
    beside: fig8
    title: The shape of the first outburst
    caption: The start of Fig. 8 is enlarged, with Eq. (12) as the thick grey line.
    tables: [outburst.csv]
  straight_lines:
    beside: fig9
    title: How straight the curves are
    caption: These are the points of Fig. 9, with the best straight line through each curve over a narrower range of the inflow.
    shows: The curves bend because our range is wide. Over the narrower one they are as nearly straight as the text says.
    tables: *cluster_periods
  delta_feature:
    beside: fig2
    title: The feature of June 2021
    caption: >-
      The blue box marks June 2021 at periods of 20 to 150 days. The last row is a smoothed pseudo Wigner-Ville
      transform.
    shows: >-
      The feature is unchanged when the Delta wave is cut out, and little of it is left when that part of the curve stands
      alone, or when the cross-terms are suppressed. The upright stripes come from the abrupt start of each series.
    tables: [delta.csv, delta_curves.csv]
    datasets: [france, germany]
  caption_and_point_b:
    beside: fig6
    title: The caption of Fig. 5, and point B
    caption: >-
      (a) The runs with the caption's $α$, and with the one that Eq. (5) gives for its $τ_0$. (b) The period at point B
      for broader and sharper kernels.
    shows: The caption's waves last, and the printed period of point B is that of a broader kernel than the stated one.
    tables: [memory_runs.csv, point_b.csv, memory_points.csv]
  which_fits:
    title: Which model fits, for other properties of Omicron
    caption: >-
      (a) to (c) The colour is each model's early interval over its late one, with the other premises as stated. Hatching
      marks where its two intervals fit those observed, in size as well as in ratio. SBIGR has the $κ$ and $ζ$ of Gostiaux's
      Fig. 3, and takes immunity as a half-life. (d) The conclusion holds where the cluster model fits both countries and
      the memory model fits neither.
    tables: [choice.csv, choice_marks.json]
    facts: [choice_marks.json]
    datasets: [france, germany]
  world_test:
    title: The change of interval in every country
    caption: >-
      (a) The observed ratios, against the predictions of the two models. (b, c) Simulated reports of each model,
      at its points A and B. (d) Simulated waves whose intervals come from one
      distribution in both stages.
    tables: [world_ratios.csv, world.csv]
    facts: [world.csv, world_settings.csv]
    datasets: [world]
    parameters: [world, stages]
