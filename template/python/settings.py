"""What the paper's settings may be. Without this file, only their names are checked."""

from epiwaves.models.cluster import Cluster
from epiwaves.paper import Window, section_of

Settings = section_of(
    model=section_of(Cluster, "rho epsilon until"),
    peaks=section_of(window=Window),
)
