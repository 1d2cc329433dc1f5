"""The pins of eleven printed figures that the tests read. `make data` runs this file to fetch them."""

import os
from pathlib import Path

from epiwaves.datasets.downloads import fetch
from epiwaves.datasets.pins import Dataset

REPOSITORY = "jsweitz/covid19-git-plateaus", "829ec4a6d48cf697328f51c98ebd8f9aa174ef40"
CREDIT = "Weitz, Park, Eksin and Dushoff", "CC BY 4.0"
CHECKSUMS = {
    "baseplat_k2_D": "fcfa12e3ac016ef5b97887652808931b07207dda0eeeabedd44fb6dca58bbc01",
    "baseplat_k2_I": "15b1f5973f16bb0e9354893c1a32e60c1ba8f295abf036ab754dd03377bd5b3c",
    "Speak_k2": "8dfc229a039464961a6eb15b05b4dcce1e1208012f6d312c1e2ea85cadad7e31",
    "Susc_k2": "75b99e57bd930d7e8059b0f5c8cda80f4dddd99eee02e8b8d86f67eddd88f783",
    "Hdel_k2": "03161251a984041aaebebf1513e8ba3a6d83cdc3d8c0227829b3e14f782f8b2e",
    "Hdel_k2D": "633e80152838d4bf6040dd2f218acb18eca15ebf3a311d2141c98863d19a5cf3",
    "Hlong_k2D": "aedaec9c69b131f0e3615de039c4e9b17509bc4e18d99921dea3670634e5e3aa",
    "Hlong_k2Dtot": "99bb294e7de6eb990f63b69c0d298f726e12a5f7a0bd8191c4194358a0e578ad",
    "phase2": "d21a4e856320224cd3690b3ae04f0241fab6d8d597294076eb108d7532595617",
    "phase2_statefix": "2a11dd7d353b9c274af1f0a8cc700e4c115efa98769175a30508d7a86de7f603",
    "phase2_state": "282ddd5bb77e86b27104afb4639bba5cfff86dfcb74bf58c996d88610d7823e5",
}

if __name__ == "__main__":
    for name, checksum in CHECKSUMS.items():
        figure = Dataset(name, *REPOSITORY, f"scripts/figseir_{name}_noname.pdf", checksum, *CREDIT)
        fetch(figure, Path("data"), os.environ.get("EPIWAVES_MIRROR", ""), progress=False)
