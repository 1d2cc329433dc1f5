# The paper's settings, and where each comes from, are in config.yaml.
# What was fitted or chosen `to` make claims hold, and the `choices` that undo it (docs/claims.md).
fits:
  - how: >-
      This rests on curves, a time step and a length of run that the paper does not give. We treat ours as fitted to the
      paper's numbers, so agreement is no independent test.
    to: [loses_stability, regains_stability, regains_stability_abstract, damped_period, wave_decay, amplitude_at_3, amplitude_at_3_6]
    choices: [immunity curve, infectivity curve, time step, length of run]
  - how: This follows from the thresholds and the decay to which we fitted our curves, and so is no further test.
    to: [stable_at_low_r0, limit_cycle, stable_at_high_r0, tends_to_equilibrium, forecast_damped]
  - how: >-
      The paper does not give its imported cases. We treat ours as fitted to the height of the waves in Fig. 1(a).
    to: [forecast_height]
    choices: [number of imported cases]
