# The paper's settings, as section.key, by where each value comes from. A config can change any of them.
given:  # the paper states it
  model.rho: 2.8
  model.epsilon: 0.021
chosen:  # the paper leaves it open
  model.until: 150
  peaks.window: 28
