"""Transform each smoothed curve. The table has the `modulus`, from 0 to 1, by `frequency` and `date`."""

from importlib.metadata import version

import numpy as np
import pandas as pd

from epiwaves.paper import Job
from epiwaves.series.spectra import has_tftb, modulus_table, tftb_wigner_ville, wigner_ville


def main(job: Job) -> None:
    asked, curves, tables = job.settings, job.table(job.inputs[0].stem), []
    by = curves.columns[0]
    transform = tftb_wigner_ville if has_tftb() else wigner_ville
    for name, rows in curves.groupby(by):
        curve = rows.set_index("date")["cases"]
        spectrum = transform(curve.to_numpy(), max_frequency=asked["max_frequency"])
        table = modulus_table(spectrum, curve.index, asked["every_days"], np.abs(spectrum.power).max())
        tables.append(table.assign(**{by: name}))
    engine = f"tftb {version('tftb')}" if has_tftb() else "the transform of epiwaves, because tftb is absent"
    job.write_table(job.outputs[0].stem, pd.concat(tables))
    job.write_values(job.outputs[0].stem, {"engine": engine, "levels": asked["levels"]})
