"""Case series: cleaning, smoothing, waves, spectra, and made-up reporting."""
