"""What the models share: their interface, the compiler, a solver, and the reading of peaks and roots."""
