# The values of config.yaml as we ship it, by origin. The report lists every departure from them.
chosen:
  households.seed: 7
