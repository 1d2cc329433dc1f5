"""Checking a paper: its datasets, its claims and their verdicts, and the comparison of two runs."""
