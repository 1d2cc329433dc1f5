order: 1
authors: Gostiaux, Bos and Bertoglio
title: Periodic epidemic outbursts explained by local saturation of clusters
reference: Physical Review E 107, L012201 (2023)
doi: 10.1101/2022.08.31.22279430
pdf: medRxiv (doi:10.1101/2022.08.31.22279430)
checked: the preprint of 14 December 2022
chosen_by: a language model
conclusion: >-
  Local saturation of clusters is enough to give slowly decaying periodic waves, like those of COVID-19 and the influenza
  of 1918. If immunity wanes, even slowly, the model's waves last for ever.
strength: does
scope: >-
  This is a result about a model, which the paper fits to South Africa's reported cases in its Fig. 4. The paper says that
  it leaves variants out. Its “blob” is all of the clusters of people around those who are infected.
explains:
  mechanism: blob
  end: 2022-03-31
  because: >-
    The text does not say where Fig. 4 ends, and we take it to cover Omicron's first wave at least. The claims are not bound
    by that date.
rests_on: [waves_without_waning, saturates_early, covid_on_limit_cycle]
findings: {findings.json: [], remark_next_wave.json: [world]}
charts: {tables: [series/south_africa.csv], datasets: [world]}
cover: fig3
lowess:
  results/chunks/gostiaux/smoothed.csv: {series: [south_africa], window: south_africa.window}  # Fig. 4
runs:
  waves.csv: {model: sbigr, settings: [model, waves], columns: [time, S, B, I, G, R]}  # Fig. 3
  orbits.csv:  # Fig. 5
    model: sbigr
    settings: [model, appendix]
    for: {side: {below: {chi: waning.chi_below}, above: {chi: waning.chi_above}}}
    with: {until: waning.until}
    every: 4
    columns: [time, B, I, G, side, chi]
sweeps:
  intervals.csv:  # the inset of Fig. 3
    model: sbigr
    settings: [model]
    for: {kappa: inset.kappas, ratio: inset.ratios}
    with: {zeta: kappa / ratio}
    peaks: 5
    columns: [kappa, ratio, {interval: first_interval}, mean_interval]
  growth.csv: {model: sbigr, settings: [model, appendix], for: {chi: "1e-4:0.1:121:log"}, columns: [chi, growth]}
pictures:
  fig1:
    title: The SBIGR model
    caption: >-
      Infection happens only inside the blob, the people near an infected person, where $B$ becomes $I$ and then $G$.
      As the blob grows or shrinks it trades susceptible people with $S$ and recovered people with $R$. The dashed
      arrow is the loss of immunity.
    departures:
      - We use $N^* = B + I + G$, as the text does; in our copy the last line of Eq. (12) has other letters.
      - The layout and the colours are ours.
  fig2:
    title: The blob grows and shrinks
    caption: >-
      A schematic, not a simulation. People stay in place while the blob's edge moves. (a) Many infected people
      push it outwards, and it takes in $S$ and $R$. (b) With few infected it draws back, and releases $B$ and $G$.
      The shaded ring is the change of area.
    departures: [The shape of the blob and the places of the people are ours.]
  fig3:
    title: Waves without loss of immunity
    caption: >-
      The three compartments of the blob, stacked, with a dot on each peak of $I$. The inset gives the first
      interval, $T$, against $κ/ζ$.
    shows: Each wave is a little lower than the last, and the three values of $κ$ fall on one line.
    tables: [waves.csv, wave_peaks.csv, intervals.csv]
    parameters: [model, waves, inset]
    departures:
      - The paper does not list the inset's values of $κ$, nor say which interval it plots. We plot the first.
      - The text gives neither the order of the layers nor the height of the dots. Ours lie on top of the layer of $I$.
      - We solve to a far tighter tolerance than SciPy's default, which moves late peaks by days.
    original:
      caveat: The paper does not list the inset's values, so a gap there may come from our choice of them.
  fig4:
    title: South Africa
    caption: >-
      Daily reported cases, with the model's new infections for several values of $κ$ at one $κ/ζ$.
    shows: $κ$ sets the height of the waves, and the ratio, which is the appendix's, sets their spacing.
    tables: &south_africa [observed.csv, modelled.csv, next_wave.csv]
    datasets: [world]
    parameters: [model, south_africa]
    departures:
      - The text gives neither the ratio nor the values of $κ$.
      - It does not date the start of the runs. Each is shifted so that its first peak falls on the first observed one.
      - It names no line styles, and does not say whether the reports are smoothed. We draw each day's count as a dot.
      - The data go on to March 2023, beyond the paper's.
    original:
      other_source: ["South Africa, reported"]
      unknown_start: ["model*"]
      caveat: The paper gives neither its rates nor the date of its counts, so a gap may come from ours.
  fig5:
    title: Waning immunity makes the waves last
    caption: The path of $B$, $I$ and $G$ from the first cases, for two rates of waning, (a) and (b).
    shows: >-
      With the slow waning of (a) the path spirals into a stable point. In (b), above the critical rate, it settles on a closed loop.
    tables: &waning [orbits.csv, waning.json, growth.csv]
    parameters: [model, appendix, waning]
    departures:
      - The two values of $χ$ are ours, and so is the angle of view. The caption names no panels, so both paths share one.
      - The text gives no start for these runs. We use that of Fig. 3.
      - The text gives two values of $ζ$. We use the appendix's.
  later_waves:
    beside: fig4
    title: The model's later waves against the reports
    caption: This is Fig. 4 with the smoothed reports, in which we find the observed peaks.
    shows: The model's sixth wave was not seen in the reports.
    tables: *south_africa
    datasets: [world]
  critical_waning:
    beside: fig5
    title: The critical rate of waning
    caption: >-
      The rate at which a small disturbance of the endemic point grows, against the rate of waning. The dotted lines mark the
      two runs of Fig. 5.
    shows: Above the critical rate the disturbance grows, and so the waves last.
    tables: *waning
  estimates:
    beside: fig3
    title: The appendix's estimates against the model
    caption: >-
      The first wave of the full model, beside the four formulas of the appendix, as $κ$ varies with $ζ$
      fixed. The appendix derives (a) and (b) for $ζ = 0$, and offers (c) and (d) as orders of magnitude.
    tables: [estimates.csv]
