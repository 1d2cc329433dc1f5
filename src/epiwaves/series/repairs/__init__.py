"""The single repairs that `epiwaves.series.cleaning.clean` applies, and the ledger that they work on."""
