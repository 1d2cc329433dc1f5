"""Judging a paper: its claims, the premises of its conclusion, and the three answers."""
