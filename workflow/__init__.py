"""What we add to Snakemake. docs/architecture.md says why each file is needed."""
