"""Models against data: filter, fit, forecast, score and compare."""
