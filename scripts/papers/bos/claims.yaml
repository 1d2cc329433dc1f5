# What the abstract says, in our words, and the test that follows from its wording (docs/claims.md).
quasi_periodic_bursts:
  place: Fig. 1(b)
  figure: fig1
  statement: The model gives nearly periodic bursts.
  published: quasi-periodic
  measure: First the number of intervals between clear bursts, and then how far any strays from their mean, in percent
  test: [{above: 2}, {below: 15}]
  note: The abstract prints no numbers, and we borrow the parameters from its authors' paper.
