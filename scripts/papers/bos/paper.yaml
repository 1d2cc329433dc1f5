order: 2
authors: Bos, Gostiaux and Bertoglio
title: Local collective immunity leads to periodic epidemic outbursts
reference: A conference abstract on the model of the same authors' paper of 2023
checked: the abstract
chosen_by: a language model
conclusion: >-
  Local immunity in small communities can give nearly periodic bursts, like those of influenza and COVID-19.
strength: can  # the abstract shows one run, and gives no parameters
scope: >-
  This is a result about a model, whose “blob” is all of the households and other small groups that have an infected member.
  The abstract gives no parameters, so we take those of its authors' paper.
explains:
  mechanism: blob
  end: 2021-11-30
  because: The abstract has no date, cites nothing after 2021 and names no variant, so we stop before Omicron.
rests_on: [quasi_periodic_bursts]
findings: {findings.json: []}
charts: {tables: [series/south_africa.csv], datasets: [world]}
runs:
  results/chunks/bos/waves.csv: {model: sbigr, settings: [gostiaux.model, gostiaux.waves], columns: [time, I]}
pictures:
  fig1:
    title: Households, the blob, and its bursts
    caption: >-
      (a) A schematic, not a simulation. Boxes are households and grey lines are contacts between them. The red
      contour encloses the households with an infected member, which together are the blob. (b) The model's
      infected share.
    shows: It comes in nearly periodic bursts.
    tables: [households.json, results/chunks/bos/waves.csv]
    parameters: [households]
    departures:
      - The abstract gives no parameters and no start, so we use those of Fig. 3 in the same authors' paper.
      - It does not say which compartment (b) shows. We show $I$, as a share of the population.
      - The network is ours.
    original:
      unknown_start: true
      caveat: The abstract gives no parameters, so a gap may come from our choice of them.
