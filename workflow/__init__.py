"""The Snakefile's parts. This file keeps any other package named `workflow` from taking its place."""
