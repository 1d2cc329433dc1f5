# What the paper is, what it concludes, and its pictures. This example is no real paper: write yours over it.
authors: An example
title: An inflow of susceptible people explains the waves
reference: Not a real paper
checked: this example
chosen_by: a language model  # who picked out the claims: put your own name if you did
conclusion: A steady inflow of susceptible people gives waves as far apart as those in the series.
scope: The series is simulated.
rests_on: [model_period, observed_interval]  # claims in claims.yaml
# Each file with our side of some claims, and the datasets that it needs.
findings:
  findings.json: [cases]
# What it asks of the stages, under the name of the table that it gets. There are also lowess, wigner_ville and sweeps.
runs:
  run.csv: {model: cluster, settings: [model]}
# A picture called fig<N> is one of the paper's figures. The script of the same name draws it from its tables.
pictures:
  fig1:
    title: The series and the model
    caption: (a) The simulated cases, with their peaks. (b) The model's infected share.
    tables: [series/cases.csv, peaks.csv, run.csv]
    datasets: [cases]
    parameters: [model, peaks]
