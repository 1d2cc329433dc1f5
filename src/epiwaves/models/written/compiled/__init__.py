"""The solver of equations that are written as text. Numba compiles it once, and it serves every model."""
