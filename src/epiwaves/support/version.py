"""The release, in a file of its own so that no part of the package has to import the whole."""

__version__ = "0.4.0"
