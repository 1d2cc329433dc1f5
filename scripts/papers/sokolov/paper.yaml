order: 3
authors: Sokolov and Voloshinov
title: "Covid-19: From Limit Cycle to Stable Focus"
reference: Mathematics 11(14), 3226 (2023)
doi: 10.20944/preprints202306.2003.v1
pdf: Preprints.org (202306.2003) or the journal
checked: the preprint of 29 June 2023
chosen_by: a language model
conclusion: >-
  In all diseases whose immunity wanes, unless other factors mask it, waves last at a moderate $R_0$ and die away above a
  threshold. For COVID-19 in Moscow that threshold is about 3.5 to 4.
strength: always  # its Conclusions say that the effects are present in all such epidemics
scope: This is a result about a model, whose inputs come from a fit to Moscow's cases, and are drawn but not tabulated.
explains:
  mechanism: waning
  start: 2022-04-27
  because: >-
    That is our choice, for its first forecast starts then. The paper speaks of the time before 2022 too, but it says that
    restrictions and vaccination can mask its effects, so we count no check on that time.
rests_on: [limit_cycle, regains_stability, stable_at_high_r0]
findings: {findings.json: [], remark_search.json: [], remark_moscow.json: [moscow], checks_wastewater.json: [wastewater]}
sections: {joint-fit: The joint fit, hindsight: Hindsight}
offers: [omicron_periods.csv]
charts: {tables: [rates.csv, forecasts.json], datasets: [moscow], parameters: [forecast_b, reconstruction]}
cover: fig5
runs:
  orbits.csv:  # Fig. 5
    model: renewal
    fitted: model.json
    for: {r0: [orbits.r0_low, orbits.r0_cycle, orbits.r0_high]}
    with: {kick: orbits.kick, until: orbits.until}
    columns: [time, B, Imm, r0, regime, period]
pictures:
  fig1:
    title: Two forecasts for Moscow
    caption: >-
      Detected cases a day. Up to the yellow line the model, in red, runs with an $R_0$ that is identified for each
      day from the counts in blue, and so follows them by construction. From there it runs on with $R_0$ fixed. The green
      dots in (a) were reported later.
    shows: In (a) the waves go on, and in (b), at the higher $R_0$, they die away around a steady level.
    tables: [rates.csv, forecasts.csv, identified.csv]
    datasets: [moscow]
    parameters: [model, forecast_a, forecast_b, reconstruction]
    departures:
      - This is a reconstruction with the reduced model, on weekly counts. The authors' full model is published elsewhere.
      - The text does not say where the green dots end. Ours go on to April 2024, beyond the paper's.
      - The detected share is identified from the counts known at each start, so that $R_0$ ends at the forecast's value.
      - To end at the $R_0$ of (b), the share must fall so far that nearly everyone is immune after the first Omicron wave.
        The $R_0$ of those weeks is then very large, and means little.
      - Both panels have the same number of imported cases, which the paper does not give.
    original:
      other_source: [training data, test data]
      caveat: Ours is a reconstruction from weekly counts with a reduced model, so a gap may be of our making.
  fig2:
    title: Infectivity and immunity
    caption: (a) When an infected person passes the infection on. (b) The share of people who are still immune.
    shows: These curves are our best joint fit to the paper's numbers.
    tables: [curves.csv]
    facts: [model.json]
    parameters: [model, calibration, curve_2021]
    departures:
      - The paper tabulates neither curve, so these are not the authors' own.
    original: &ours
      caveat: The paper does not tabulate its inputs, so a gap may come from those that we fitted or chose.
  fig3:
    title: Stability against $R_0$
    caption: The rate at which a small disturbance of the equilibrium grows, where it is above zero, or decays.
    shows: The equilibrium is unstable between points 1 and 2. The curve has corners where another root takes the lead.
    tables: [stability.csv, thresholds.csv]
    parameters: [model, calibration, stability]
    departures:
      - &fitted The points follow from curves that the paper does not tabulate, so they are no independent result.
      - The text says only that the plotted quantity changes sign at the two points. We plot the real part of the dominant root.
      - &axis The text gives neither the range nor the scale of $R_0$. Ours is linear.
    original: *ours
  fig4:
    title: The bifurcation diagram
    caption: New infections a day at the equilibrium of Eq. (4), dashed where it is unstable.
    tables: [stability.csv, thresholds.csv]
    parameters: [model, calibration, stability]
    departures: [*fitted, *axis, The text names no line styles. The dashes and the colours are ours.]
    original: *ours
  fig5:
    title: The phase plane
    caption: The line of equilibria, blue where they are stable and red where they are not, and three disturbed runs, whose $R_0$ rises from left to right.
    shows: Below point 1 and above point 2 a run spirals back in (blue). Between them it spirals out to a limit cycle (red).
    tables: [orbits.csv, stability.csv, thresholds.csv]
    parameters: [model, orbits]
    departures:
      - The paper gives no starts. Ours are disturbances of the equilibrium, and their first days are not drawn.
      - The text does not say which axis is upright, or whether immunity is in percent. We draw $B$ against the immune share.
      - $B$ is capped at the number of susceptible people.
    original: *ours
  identified_r0:
    beside: fig1
    title: The $R_0$ behind the forecasts
    caption: >-
      The $R_0$ that is identified for each day up to the start of each forecast, which a star marks. The black line is the one
      that the counts give if the detected share never changes. Its band is for shares a quarter lower to a half higher.
    tables: [identified.csv]
    datasets: [moscow]
  curves_2021:
    beside: fig2
    title: Our curves against those of the authors' 2021 model
    caption: >-
      This is Fig. 2 with the curves of the authors' 2021 model, which are dashed. A language model read them from plots of
      that earlier work.
    tables: [curves.csv, model.json]
  spirals:
    beside: fig5
    title: The two spirals, enlarged
    caption: >-
      The runs of Fig. 5 at (a) the lowest and (b) the highest $R_0$. The straight line in (a) is that of the equilibria.
      Panel (b) shows the end of its run, when the faster oscillations have died away.
    tables: [orbits.csv, stability.csv]
  joint_fit:
    title: Can all of the paper's numbers hold together?
    caption: >-
      The values that each published number takes over pairs of curves drawn evenly from the family, with every time
      step and length of run. The red line is the one member whose worst miss is least.
    tables: [search.csv, search_ranges.csv]
    facts: [search_ranges.csv, search_best.csv]
    parameters: [search, calibration]
  second_threshold:
    beside: fig3
    title: The second threshold against the spread of immunity
    caption: The edge of stability, for a smooth step of immunity with this run's other inputs.
    shows: A few days in the spread move point 2 a long way.
    tables: [spreads.csv, thresholds.csv]
  two_outcomes:
    beside: fig5
    title: The height of the waves depends on the start
    caption: (a) The end of two runs with the same parameters. (b) The highest $B$ in the last two years of such runs.
    shows: >-
      From near the equilibrium the waves grow with $R_0$ and then drop, at the paper's two values. Close to point 2 a
      disturbance grows too slowly to reach the large cycle in that time. From a few cases the waves go on growing.
    tables: [two_starts.csv, outcomes.csv]
  hindsight:
    title: The forecasts in hindsight
    caption: >-
      Forecasts from the paper's two dates, against what Moscow reported up to April 2024: the paper's, as we
      reconstruct them; one that keeps the last known week; and our own for a year, fitted to the earlier counts alone.
    tables: [rates.csv, forecasts.csv, scores.csv, fitted.csv]
    facts: [forecasts.json, scores.csv, first_year.csv]
    datasets: [moscow]
    parameters: [forecast_a, forecast_b, reconstruction]
