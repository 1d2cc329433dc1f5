# What the paper says, in our words, and the test that follows from its wording (docs/claims.md).
waves_without_waning:
  place: Fig. 3 and its discussion
  figure: fig3
  statement: Without loss of immunity, waves recur and decay slowly.
  published: recurring, slowly decaying waves
  measure: The number of peaks, and the least and the greatest ratio of a peak to the one before
  test: [{above: 2}, {above: 0.5}, {below: 1}]
  headline: Saturated clusters make waves without any loss of immunity
recovered_in_week:
  place: After Eq. (14)
  figure: fig3
  statement: This share of the infected has left I after 7 days.
  published: 72%
  measure: 1 - exp(-7 gamma), in percent
  test: {plain: "72"}
infectious_period:
  place: After Eq. (14)
  figure: fig3
  statement: Gamma gives an infectious period whose order of magnitude is a week.
  published: order of magnitude of 1 week
  measure: 1/gamma, in days
  test: {magnitude: 7}
reproduction_number:
  place: Before Eq. (13)
  figure: fig3
  statement: The reproduction number at the start is beta/gamma.
  published: ≈ 2
  measure: beta/gamma
  test: {about: 2}
saturates_early:
  place: Introduction and Discussion
  figure: fig3
  statement: The first wave turns well before the population has herd immunity.
  published: well before
  measure: The share ever infected at the first peak, divided by 1 - gamma/beta
  test: {below: 0.5}
blob_small:
  place: After Eq. (11)
  figure: fig2
  statement: The blob is far smaller than the population.
  published: N ≫ N*
  measure: The largest N* in the run of Fig. 3, in percent of the population
  test: {below: 10}
period_set_by_ratio:
  place: Fig. 3, inset
  figure: fig3
  statement: The interval between peaks depends on kappa/zeta alone.
  published: set by kappa/zeta
  measure: At each ratio, how far the interval of any kappa lies from their mean, in percent
  test: {below: 15}
period_proportional:
  place: Fig. 3, inset, and Eq. (26)
  figure: fig3
  statement: The interval is proportional to kappa/zeta.
  published: proportional
  measure: How far T/(kappa/zeta) strays from its mean over the inset, in percent
  test: {below: 15}
peak_estimate:
  place: Eqs. (13) and (21)
  figure: fig3
  statement: A formula approximates the height of the first peak of I.
  published: ≈ (kappa/gamma) (1 - gamma/beta)²
  measure: The run's first peak, divided by the formula
  test: {about: 1}
  plot: estimates
  headline: The formula for the first peak's height
peak_scales_with_kappa:
  place: After Eq. (21)
  figure: fig3
  statement: The first peak's height is proportional to kappa.
  published: proportional
  measure: How far height/kappa strays from its mean, from half to four times the paper's kappa, in percent
  test: {below: 15}
  plot: estimates
peak_free_of_zeta:
  place: After Eq. (13)
  figure: fig3
  statement: Zeta does not set the first peak's height.
  published: no dependence
  measure: How far the height strays from its mean for no, half and all of Fig. 3's zeta, in percent
  test: {below: 15}
susceptible_estimate:
  place: Eq. (16)
  figure: fig3
  statement: A formula estimates the highest B.
  published: (kappa/beta) S, as an estimate
  measure: The highest B of Fig. 3's first wave, divided by the formula with S = 1
  test: {about: 1}
  plot: estimates
recovered_estimate:
  place: Eq. (18)
  figure: fig3
  statement: The ratio of G to I in exponential growth holds approximately up to the peak.
  published: gamma/(beta - gamma), as an approximation
  measure: G/I at the first peak, divided by the formula
  test: {about: 1}
blob_estimate:
  place: Eq. (25)
  figure: fig3
  statement: A formula approximates the largest blob.
  published: ≈ (kappa/gamma) S
  measure: The largest N* of the first wave, divided by the formula with S = 1
  test: {about: 1}
  plot: estimates
blob_decay:
  place: Eqs. (14) and (23)
  figure: fig3
  statement: Between waves the blob shrinks at the rate zeta.
  published: dN*/dt ≈ -zeta
  measure: The fastest fall of N* between the first two peaks, divided by zeta
  test: {about: 1}
period_estimate:
  place: Eq. (26)
  figure: fig3
  statement: A formula gives the order of magnitude of the interval.
  published: order of magnitude of kappa/(zeta gamma)
  measure: The first interval, divided by the formula
  test: {magnitude: 1}
  plot: estimates
fixed_point:
  place: Eq. (28)
  figure: fig5
  statement: The printed point is the fixed point of the reduced system.
  published: Eq. (28)
  measure: The largest derivative of Eq. (27) at that point, as a share of the flow gamma I
  test: {below: 1.0e-9}
growth_rate:
  place: Eq. (29)
  figure: fig5
  statement: The real part a of the oscillating eigenvalues.
  published: "1.32e-3"
  measure: From the Jacobian of Eq. (27), a day
  test: {plain: "1.32e-3"}
frequency:
  place: Eq. (29)
  figure: fig5
  statement: Their imaginary part b.
  published: "0.0357"
  measure: From the Jacobian of Eq. (27), a day
  test: {plain: "0.0357"}
decay_rate:
  place: Eq. (29)
  figure: fig5
  statement: The real eigenvalue c.
  published: "-0.0718"
  measure: From the Jacobian of Eq. (27), a day
  test: {plain: "-0.0718"}
linear_period:
  place: After Eq. (29)
  figure: fig5
  statement: The period of rotation about the fixed point.
  published: 5.8 months
  measure: 2 pi/b, in months of 30.44 days
  test: {plain: "5.8"}
period_seen_in_fig3:
  place: After Eq. (29)
  figure: fig3
  statement: That period is the one seen in Fig. 3.
  published: 5.8 months
  measure: The first interval of Fig. 3, in months
  test: {plain: "5.8"}
critical_waning:
  place: Fig. 5
  figure: fig5
  statement: Above a critical rate of waning, the waves last for ever.
  published: 7.15e-4 a day
  measure: The chi at which the endemic point's dominant root crosses zero
  test: {plain: "7.15e-4"}
half_life:
  place: Fig. 5
  figure: fig5
  statement: The half-life of immunity at that rate.
  published: ≈ 1,000 days
  measure: ln 2 divided by the critical chi, in days
  test: {about: 1000}
half_life_beyond_covid:
  place: Discussion of Fig. 5
  figure: fig5
  statement: That half-life is an order of magnitude above COVID-19's, of some 100 days.
  published: an order of magnitude
  measure: The critical half-life, divided by 100 days
  test: {magnitude: 10}
stable_below_critical:
  place: Fig. 5
  figure: fig5
  statement: Below the critical rate, the system settles at a point.
  published: a stable point
  measure: The real part of the dominant root in Fig. 5(a), a day
  test: {below: 0}
covid_on_limit_cycle:
  place: Discussion of Fig. 5
  figure: fig5
  statement: With immunity of about 3 months, the model has a limit cycle.
  published: a limit cycle
  measure: The real part of the dominant root for a half-life of 3 months, a day
  test: {above: 0}
south_africa_period:
  place: Fig. 4
  figure: fig4
  statement: The model has the period of South Africa's waves.
  published: the right period
  measure: The model's mean interval, divided by the observed one
  test: {about: 1}
  datasets: [world]
south_africa_size:
  place: Fig. 4
  figure: fig4
  statement: The model gives the order of magnitude of the cases.
  published: the right order of magnitude
  measure: The model's mean peak with the paper's kappa, divided by the observed mean peak
  test: {magnitude: 1}
  datasets: [world]
