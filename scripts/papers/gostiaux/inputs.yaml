# The paper's settings, and where each comes from, are in config.yaml.
# What was fitted or chosen `to` make claims hold, and the `choices` that undo it (docs/claims.md).
fits:
  - how: The authors fitted the model to this series, with $κ/ζ$ for the period and $κ$ for the height.
    to: [south_africa_period, south_africa_size]
