"""Printed figures: reading their curves, and measuring ours against them.

Nothing is imported here, because every job that draws imports `drawn`, and needs no PDF library.
"""
