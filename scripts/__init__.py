"""The jobs of the pipeline. This file keeps any other package named `scripts` from taking their place."""
