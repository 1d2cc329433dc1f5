"""The waves of users' case series: one region or many, as tables, and as files."""

from epiwaves.analysis.outputs import summary_table, write_analysis, write_summary
from epiwaves.analysis.result import Analysis, Failure
from epiwaves.analysis.sources import analyze, analyze_regions

__all__ = [
    "Analysis",
    "Failure",
    "analyze",
    "analyze_regions",
    "summary_table",
    "write_analysis",
    "write_summary",
]
