title: Beyond case counts
headline: causes.json
caveat: >-
  Escape means that a new variant reaches people who were immune. Each verdict is about a cause on its own, and none rules
  out that it played a part.
checks: checks_causes.json
pictures:
  answer:
    title: Each cause in each period
    caption: >-
      What the four tests say of each cause as the only one, with the tests that say it and the end of their data. The period 2022 starts with
      Omicron, in December 2021.
    # With each test's own table, so that the picture goes when one of them does.
    tables: [cells.csv, observed_reinfections.csv, observed_antibodies.csv, observed_variants.csv, observed_neighbourhoods.csv]
    datasets: [reinfections, infected, states, variants, world, france, germany, wastewater, neighbourhoods]
  reinfections:
    title: Reinfections in South Africa
    caption: >-
      (a) First and second infections. (b) The risk of those first recorded at least 90 days before, over the risk of
      those never recorded. (c, d) The change in that ratio between waves, against the range that each cause predicts.
    tables: [registry.csv, results/evidence.csv, predicted.csv]
    facts: [causes.json, pointing.csv]
    datasets: [reinfections]
  antibodies:
    title: Antibodies in US states
    caption: >-
      (a) The share ever infected at each wave's peak. (b) How much of the fall in the reproduction number, from a
      wave's fastest rise to its fastest fall, those infections explain. Each dot is a wave in one state, and the lines
      are the medians of four seasons. (c, d) The medians of all waves, against the range that each
      cause predicts.
    tables: [turns.csv, results/evidence.csv, predicted.csv]
    facts: [causes.json, pointing.csv]
    datasets: [infected, states]
  variants:
    title: Variants in Europe
    caption: >-
      (a, b) Dashed lines mark the first week in which a variant has over half of the sequences. (c, d) Whether a
      country's cases grow faster than Europe's while its variants turn over faster than Europe's. (e) Whether the viral
      load grows while variants turn over. The bars are the ranges that each cause predicts.
    tables: [curves.csv, takeovers.csv, results/evidence.csv, predicted.csv]
    facts: [causes.json, pointing.csv]
    datasets: [variants, world, france, germany, wastewater]
  neighbourhoods:
    title: Neighbourhoods of New York City
    caption: >-
      (a) The weekly rates. (b) Each line is an area; a few whose counts are mostly blank fall below the frame.
      (c to e) Unevenness is the standard deviation, between areas, of
      the logarithm of a wave's size over that of the wave before. The bars are the ranges that each cause predicts.
    tables: [city.csv, areas.csv, results/evidence.csv, predicted.csv]
    facts: [causes.json, pointing.csv]
    datasets: [neighbourhoods]
