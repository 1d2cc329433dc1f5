"""One Wigner-Ville transform in a process of its own: prints its seconds, and the process's peak memory."""

import resource
import sys
import time
from importlib import import_module

import numpy as np

from epiwaves.series.spectra import analytic, tftb_wigner_ville, wigner_ville

if __name__ == "__main__":
    method, file = sys.argv[1:]
    if method == "tftb":
        import_module("tftb.processing")  # its slow import is not held against it
    signal = analytic(np.random.default_rng(0).normal(size=8000).cumsum())
    start = time.perf_counter()
    spectrum = (tftb_wigner_ville if method == "tftb" else wigner_ville)(signal, max_frequency=1 / 14)
    print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    np.save(file, spectrum.power[:, ::50])
