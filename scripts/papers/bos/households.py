"""Lay out the schematic of Fig. 1(a): households, their members, and the links between them."""

import random
from itertools import combinations, product

from epiwaves.paper import Job

COLUMNS, ROWS = 5, 4
INFECTED = {(1, 1), (2, 1), (1, 2), (2, 2), (3, 2), (4, 0)}


def main(job: Job) -> None:
    rng = random.Random(job.settings["households"]["seed"])
    cells = list(product(range(COLUMNS), range(ROWS)))
    households = []
    for cell in cells:
        others = rng.choices("BBGI" if cell in INFECTED else "SSSSR", k=rng.choice([1, 2, 3, 3]))
        members = ["I" if cell in INFECTED else "S", *others]
        rng.shuffle(members)
        households.append({"centre": [x + rng.uniform(-0.06, 0.06) for x in cell], "members": members})
    links = [
        (i, j)
        for (i, a), (j, b) in combinations(enumerate(cells), 2)
        if rng.random() < {1: 0.65, 2: 0.25}.get((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2, 0)
    ]
    job.write_values("households", {"households": households, "links": links})
