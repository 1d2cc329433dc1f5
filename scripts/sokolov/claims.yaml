# What the paper says, in our words, and the test that follows from its wording (docs/claims.md).
forecast_undamped:
  place: Fig. 1(a)
  figure: fig1
  statement: The forecast of April 2022 ends in undamped waves.
  published: undamped
  measure: The range of the cases in years 11 to 20 of the forecast, divided by that in years 1 to 10
  test: {above: 0.85}
  datasets: [moscow]
forecast_period:
  place: Fig. 1(a)
  figure: fig1
  statement: The period of those waves.
  published: about 8 months
  measure: The interval between the reconstructed forecast's settled waves, in months
  test: {about: 8}
  datasets: [moscow]
forecast_height:
  place: Fig. 1(a)
  figure: fig1
  statement: The height of those waves.
  published: about 15,000 a day
  measure: The peak of the reconstructed forecast's settled waves, in detected cases a day
  test: {about: 15000}
  datasets: [moscow]
forecast_damped:
  place: Fig. 1(b)
  figure: fig1
  statement: The forecast of September 2022 ends in damped waves.
  published: damped
  measure: The range of the cases in years 11 to 20 of the forecast, divided by that in years 1 to 10
  test: {below: 0.5}
  datasets: [moscow]
forecast_background:
  place: Fig. 1(b)
  figure: fig1
  statement: The level around which those waves die away.
  published: 3,500 a day
  measure: The reconstructed forecast's long-run mean, in detected cases a day
  test: {plain: "3500"}
  datasets: [moscow]
damped_period:
  place: Fig. 1(b) and Conclusions
  figure: fig1
  statement: The period of the damped waves at R0 15.6.
  published: about 7 months
  measure: The period of the dominant root, in months
  test: {about: 7}
wave_decay:
  place: Fig. 1(b) and Conclusions
  figure: fig1
  statement: Each of those waves is lower than the last by this much.
  published: 30%
  measure: The decay of the dominant root over one period, in percent
  test: {plain: "30"}
waves_fit_2023:
  place: Conclusions
  figure: fig1
  statement: That period and that decay fit Moscow as of May 2023.
  published: about 7 months and 30%, fitting quite well
  measure: The months between the last two waves that rise to twice their surroundings, and the fall of their peaks in percent
  test: [{about: 7}, {about: 30}]
  datasets: [moscow]
  plot: hindsight
immunity_near_full:
  place: Abstract and Conclusions
  figure: fig4
  statement: At a high R0, steady infection keeps nearly everyone immune.
  published: near 100%
  measure: The immune share at the equilibrium for R0 15.6, in percent
  test: {about: 100}
loses_stability:
  place: Fig. 3, point 1
  figure: fig3
  statement: The equilibrium loses its stability at this R0.
  published: about 1.16
  measure: The first R0 at which the dominant root crosses zero
  test: {about: 1.16}
regains_stability:
  place: Fig. 3, point 2
  figure: fig3
  statement: The equilibrium regains its stability at this R0.
  published: about 3.5
  measure: The second R0 at which the dominant root crosses zero
  test: {about: 3.5}
  plot: second_threshold
  headline: The R0 above which Moscow's waves die away
regains_stability_abstract:
  place: Abstract
  figure: fig3
  statement: The same threshold, as the abstract gives it.
  published: about 4
  measure: The second R0 at which the dominant root crosses zero
  test: {about: 4}
equilibrium_immunity:
  place: Eq. (4) and Sec. 3
  figure: fig4
  statement: At R0 10 this share is immune in the end.
  published: 90%
  measure: Imm after 20 years of a run from near the equilibrium, in percent
  test: {plain: "90"}
high_r0_alike:
  place: Fig. 4 and Sec. 3
  figure: fig4
  statement: Above R0 10 the equilibria hardly differ.
  published: little difference
  measure: The rise of B0 from R0 10 to 100, in percent
  test: {below: 15}
ends_below_one:
  place: Fig. 5
  figure: fig5
  statement: With R0 below 1 the epidemic ends.
  published: it ends
  measure: New infections a day, two years after 100 cases at R0 0.9
  test: {below: 0.001}
stable_at_low_r0:
  place: Fig. 5
  figure: fig5
  statement: At R0 1.1 the equilibrium is a stable focus.
  published: a stable focus
  measure: The real part of the dominant oscillating root, a day
  test: {below: 0}
limit_cycle:
  place: Fig. 5
  figure: fig5
  statement: At R0 1.3 the run leaves the equilibrium for a limit cycle.
  published: a limit cycle
  measure: The real part of the dominant oscillating root, a day
  test: {above: 0}
stable_at_high_r0:
  place: Fig. 5
  figure: fig5
  statement: At R0 16 the equilibrium is a stable focus.
  published: a stable focus
  measure: The real part of the dominant oscillating root, a day
  test: {below: 0}
tends_to_equilibrium:
  place: Sec. 3
  figure: fig5
  statement: At a large R0 the system tends to its equilibrium.
  published: it tends to the equilibrium
  measure: The long-run peak of a run from 100 cases at R0 16, divided by B0
  test: {below: 1.15}
  plot: two_outcomes
amplitude_at_3:
  place: Sec. 3
  figure: fig5
  statement: The cycle's height at R0 3.
  published: 700 thousand
  measure: The peak of B on the cycle, in thousands a day
  test: {plain: "700"}
amplitude_at_3_6:
  place: Sec. 3
  figure: fig5
  statement: The cycle's height at R0 3.6.
  published: about 80 thousand
  measure: The smaller long-run peak of B from two starts, in thousands a day
  test: {about: 80}
  plot: two_outcomes
  headline: The height of the waves at R0 3.6
amplitude_falls:
  place: Sec. 3
  figure: fig5
  statement: The cycle grows with R0, and then shrinks towards point 2.
  published: it shrinks
  measure: The cycle's peak 3% below point 2, divided by its highest at three lower values of R0
  test: {below: 1}
  plot: two_outcomes
complex_cycle:
  place: Sec. 3
  figure: fig5
  statement: Near point 2 the cycle crosses itself, and is perhaps chaotic.
  published: it crosses itself
  measure: The crossings of the settled cycle in the phase plane, 3% below point 2
  test: {above: 0}
