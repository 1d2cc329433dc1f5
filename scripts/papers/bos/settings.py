"""What the paper's section of the config may hold."""

from epiwaves.paper import Seed, section_of

Settings = section_of(households=section_of(seed=Seed))
