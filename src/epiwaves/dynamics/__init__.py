"""What a model does: one run, sweeps over its parameters, and the match to an observed interval."""
