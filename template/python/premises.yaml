# What the conclusion rests on. Fix each range from a source before you compute with it. conclusion.py has the test.
reads: [model, peaks]  # sections of the settings
datasets: [cases]
premises:
  inflow:
    label: inflow of susceptible people
    origin: paper
    range: [0.01, 0.04]   # what is plausible
    limits: [0.0001, 0.3]  # what a reader may try
    source: Ours, from about half to twice the paper's value.
