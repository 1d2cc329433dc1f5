# The paper's settings, and where each comes from, are in config.yaml.
# What was fitted or chosen `to` make claims hold, and the `choices` that undo it (docs/claims.md).
fits:
  - how: We chose the LOWESS window because it shows the peaks that the paper lists.
    to: [peak_months]
    choices: [LOWESS window]
  - how: Taking the nearest interval rather than the shortest is a reading that we chose because it holds.
    to: [short_interval]
  - how: The author chose $ε$ to give the first stage's interval, so only the second is a prediction.
    to: [cluster_fits_stages]
