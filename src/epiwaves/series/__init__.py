"""Case series: reading, cleaning, smoothing, waves and spectra."""
