# Snakemake reads this file by itself. With it, the command that was killed is the command that recovers:
# half-done jobs run again, and workflow/workspace.py holds a lock that ends with its process.
rerun-incomplete: true
nolock: true
# The jobs are short and alike, so solving for the best order would cost more than it saves.
scheduler: greedy
