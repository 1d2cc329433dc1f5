order: 4
authors: Peyrard
title: What can we learn from the dynamics of the Covid-19 epidemic?
reference: Chaos (2023)
doi: 10.1063/5.0161222
given:
  units.recovery_days: 5
  cases.start: "2020-04-01"
  cases.end: "2023-05-31"
  stages.divide: "2022-01-01"
  spectrum.levels: 80
  memory.alpha: 111
  memory.xi: 5
  memory.rho: 2.8
  memory.i0: 0.02
  memory_runs.short_tau0: 6
  memory_runs.caption_alpha: 41
  memory_omicron.tau0: 6
  memory_omicron.rho: 5
  memory_periods.xis: [1, 5]
  memory_periods.rhos: [2, 5]
  cluster.rho: 2.8
  cluster.epsilon: 0.012
  cluster.i0: 0.02
  outburst.rho: 1.1
  outburst.epsilon: 2.5e-4
  outburst.i0: 0.02
  cluster_periods.rho_early: 2.8
  cluster_periods.rho_late: 5
  cluster_periods.epsilon: 0.021
findings: {findings_models.json: [], findings_data.json: [france, germany]}
pictures:
  fig1:
    title: Cases in France and Germany
    caption: >-
      Cases reported on working days, and the smoothed curves that the later steps use. From 2022 on the waves
      are higher and closer together.
    tables: [peyrard/counts.csv, peyrard/curves.csv]
    datasets: [france, germany]
    parameters: [peyrard.cases, peyrard.peaks, peyrard.stages]
    departures:
      - The paper names neither its data files nor its LOWESS window. Ours shows the peaks that it lists.
      - The French file starts on 13 May 2020. The German one lags by a day, so its working days are Tuesday to Saturday.
  fig2:
    title: Wigner-Ville spectra
    caption: >-
      The modulus of the transform of the two smoothed curves, by date and frequency, with the highest contours
      filled. The tall feature at the start of 2022 is the Omicron wave. The one in mid-2021 is a cross-term.
    tables: [peyrard/spectra.csv, peyrard/spectra.json]
    facts: [peyrard/spectra.json]
    datasets: [france, germany]
    parameters: [peyrard.cases, peyrard.spectrum]
    departures: ["We transform the real curve with its mean kept, which fits the paper's description."]
  fig3:
    title: How long immunity lasts
    caption: >-
      The Erlang kernel of Eq. (4). Its mode is tau0, and a larger xi makes it sharper. The first two curves
      are those of points A and B.
    tables: [peyrard/kernels.csv]
    parameters: [peyrard.memory.alpha, peyrard.memory.xi, peyrard.memory_omicron.tau0, peyrard.kernels]
    departures: [The text does not list the figure's kernels. We show those that Figs. 4 to 6 use.]
  fig4:
    title: Waves from the memory of immunity
    caption: >-
      The memory model with the first stage's parameters. Each outburst uses up the susceptible people, and the
      next comes once their immunity has run out.
    tables: [peyrard/memory_runs.csv]
    parameters: [peyrard.memory, peyrard.memory_runs.until, peyrard.units]
    departures: ["We use RK4 too, but on an integrated form of Eq. (3) that allows longer steps."]
  fig5:
    title: Long and short immunity
    caption: >-
      The infected share for the parameters of Fig. 4, and for shorter immunity, with which the waves decay
      towards the endemic point.
    tables: [peyrard/memory_runs.csv]
    parameters: [peyrard.memory, peyrard.memory_runs]
    departures: ["The paper's caption gives alpha = 41 for tau0 = 6. We draw alpha = 31, which Eq. (5) gives."]
  fig6:
    title: The memory model's period
    caption: >-
      The period against the duration of immunity, for broad and sharp kernels and two reproduction numbers. A and
      B are the paper's parameters for the stages before and with Omicron.
    tables: [peyrard/memory_periods.csv, peyrard/memory_points.csv]
    parameters: [peyrard.memory, peyrard.memory_omicron, peyrard.memory_periods]
    departures:
      - The paper does not define the period of damped waves. We take the limit of the intervals, the dominant root's period.
      - Our open and filled marks tell damped from sustained waves.
  fig7:
    title: Waves from an inflow of susceptible people
    caption: >-
      The cluster model. S climbs until an outburst brings it down, and the outbursts shrink towards the fixed
      point, marked by the thin long-dashed lines.
    tables: [peyrard/cluster_run.csv]
    parameters: [peyrard.cluster]
    departures: [We use an adaptive solver in place of RK4 with a fixed step.]
  fig8:
    title: A slow inflow
    caption: >-
      (a) With a slow inflow the outbursts are far apart, and S swings around 1/rho. (b) The first outburst, with
      Kermack and McKendrick's curve, Eq. (12), as the thick grey line.
    tables: [peyrard/outburst.csv]
    parameters: [peyrard.outburst]
    departures: ["We add panel (b), because the outburst is too narrow to judge in the whole run."]
  fig9:
    title: The cluster model's period
    caption: >-
      The period against the inflow, for the reproduction numbers of the two stages. A and B are the paper's
      choice of inflow. The ratio between the curves hardly changes along them.
    tables: [peyrard/cluster_periods.csv, peyrard/cluster_points.csv]
    parameters: [peyrard.cluster_periods, peyrard.units]
    departures: ["The range of epsilon is ours, and the period is defined as in Fig. 6."]
  delta_feature:
    beside: fig2
    title: The feature of June 2021
    caption: >-
      The blue box marks June 2021 at periods of 20 to 60 days. The feature there is unchanged when the Delta wave
      is cut out, and is gone both when that part of the curve stands alone and when a smoothed pseudo
      Wigner-Ville transform suppresses the cross-terms.
    tables: [peyrard/delta.csv, peyrard/delta_curves.csv]
    datasets: [france, germany]
  caption_and_point_b:
    beside: fig6
    title: The caption of Fig. 5, and point B
    caption: >-
      (a) The caption's alpha gives waves that last; the alpha that Eq. (5) gives for the same tau0 makes them
      decay. (b) The printed period of point B is that of a broader kernel than the stated one.
    tables: [peyrard/memory_runs.csv, peyrard/point_b.csv, peyrard/memory_points.csv]
  world_test:
    title: The change of interval in every country
    caption: >-
      (a) The observed ratios, against the predictions of the two models. (b, c) Simulated reports of each model,
      with the paper's parameters for the two stages. (d) Simulated waves whose intervals come from one
      distribution in both stages.
    tables: [peyrard/world_ratios.csv, peyrard/world.csv]
    facts: [peyrard/world.csv]
    datasets: [world]
    parameters: [peyrard.world, peyrard.stages]
