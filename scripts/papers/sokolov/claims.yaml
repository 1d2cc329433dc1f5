# What the paper says, in our words, and the test that follows from its wording (docs/claims.md).
forecast_undamped:
  place: Fig. 1(a)
  figure: fig1
  statement: The forecast of April 2022 ends in undamped waves.
  published: undamped
  measure: The range of the cases in years 11 to 20 of the forecast, divided by that in years 1 to 10
  test: {above: 0.85}
  datasets: [moscow]
  unpublished: &full_model the full model behind Fig. 1, with its testing, vaccination and imported cases
forecast_period:
  place: Fig. 1(a)
  figure: fig1
  statement: The period of the waves in the forecast of April 2022.
  published: about 8 months
  measure: The interval between the reconstructed forecast's settled waves, in months
  test: {about: 8}
  datasets: [moscow]
  unpublished: *full_model
forecast_height:
  place: Fig. 1(a)
  figure: fig1
  statement: The height of the waves in the forecast of April 2022.
  published: about 15,000 a day
  measure: The peak of the reconstructed forecast's settled waves, in detected cases a day
  test: {about: 15000}
  datasets: [moscow]
  unpublished: *full_model
forecast_damped:
  place: Fig. 1(b)
  figure: fig1
  statement: The forecast of September 2022 ends in damped waves.
  published: damped
  measure: The range of the cases in years 11 to 20 of the forecast, divided by that in years 1 to 10
  test: {below: 0.5}
  datasets: [moscow]
  unpublished: *full_model
forecast_background:
  place: Fig. 1(b)
  figure: fig1
  statement: The level around which the waves die away in the forecast of September 2022.
  published: around 3,500 a day
  measure: The reconstructed forecast's long-run mean, in detected cases a day
  test: {about: 3500}
  datasets: [moscow]
  unpublished: *full_model
  explanation:
    verdict: inconclusive
    text: >-
      The level is the equilibrium times the detected share, which our reconstruction puts at {share:2}%. The authors
      forecast with a fuller model, so this tests our reconstruction as much as their forecast.
damped_period:
  place: Fig. 1(b) and Conclusions
  figure: fig1
  statement: The period of the damped waves at $R_0$ = 15.6.
  published: about 7 months
  measure: The period of the dominant root, in months
  test: {about: 7}
  unpublished: &curves the values of the two curves in Fig. 2 (they are plotted, but we had only the paper's text)
  plot: joint_fit
wave_decay:
  place: Fig. 1(b) and Conclusions
  figure: fig1
  statement: At $R_0$ = 15.6 each wave is 30% lower than the last.
  published: 30%
  measure: The decay of the dominant root over one period, in percent
  test: {about: 30}
  unpublished: *curves
  note: It is a remark on the curve of Fig. 1(b), so it has the tolerance of one made by eye.
  plot: joint_fit
waves_fit_2023:
  place: Conclusions
  figure: fig1
  statement: The model's period and decay fit Moscow as of May 2023.
  published: about 7 months and 30%, fitting quite well
  measure: The months between the last two waves that rise to twice their surroundings, and the fall of their peaks in percent
  test: [{about: 7}, {about: 30}]
  datasets: [moscow]
  plot: hindsight
  headline: The decay of Moscow's reported waves
  explanation:
    verdict: differs
    provided: {months: {about: 7}, drop: {above: 45}, other_drops: {above: 45}, last_peak: {below: 3500}}
    cause: the data
    gist: >-
      Moscow's reported wave of early 2023 was {drop:2}% lower than the one before, where the paper has 30%, though less
      testing could explain that. The spacing fits.
    text: >-
      Up to May 2023 Moscow's last two large waves peaked at {peaks} reported cases a day. They came {months} months
      apart, which fits, but the second was {drop:2}% lower. The reported waves fell faster than the paper says.
      Less testing could explain that, and the counts cannot show whether it does.
    reply: The remark was made by eye, and reported counts also fell because fewer people were tested.
    answer: >-
      The test allows 15% for the eye, and heights taken above the trough or over five weeks fall by {other_drops:2}%.
      Counting from the paper's background does not help, because the second peak lies below it.
      The paper's 30% describes its forecast of detected cases, which is what we compare. Infections may have fallen by
      only 30% if the detected share fell by {testing_fall:2}% between the waves; the counts cannot show that.
immunity_near_full:
  place: Abstract and Conclusions
  figure: fig4
  statement: At a high $R_0$, steady infection keeps nearly everyone immune.
  published: near 100%
  measure: The immune share at the equilibrium of the second forecast, in percent
  test: {about: 100}
  arithmetic: true
leslie_polynomial:
  place: After Eq. (8)
  figure: fig3
  statement: Eq. (8) gives the characteristic polynomial of a Leslie matrix.
  published: the same polynomial
  measure: The largest distance between the matrix's leading eigenvalues and the polynomial's roots, at $R_0$ = 3
  test: {below: 1.0e-6}
  by_construction: true
loses_stability:
  place: Fig. 3, point 1
  figure: fig3
  statement: The equilibrium loses its stability at an $R_0$ of about 1.16.
  published: about 1.16
  measure: The first $R_0$ at which the dominant root crosses zero
  test: {about: 1.16}
  unpublished: *curves
  plot: joint_fit
regains_stability:
  place: Fig. 3, point 2
  figure: fig3
  statement: The equilibrium is stable again above an $R_0$ of about 3.5.
  published: about 3.5
  measure: The last $R_0$ at which the dominant root crosses zero
  test: {about: 3.5}
  unpublished: *curves
  plot: second_threshold
regains_stability_abstract:
  place: Abstract
  figure: fig3
  statement: The second threshold, as the abstract gives it.
  published: about 4
  measure: The last $R_0$ at which the dominant root crosses zero
  test: {about: 4}
  unpublished: *curves
  restates: regains_stability
equilibrium_immunity:
  place: Eq. (4) and Sec. 3
  figure: fig4
  statement: The share that is immune in the end, at $R_0$ = 10.
  published: 90%
  measure: The immune share after 20 years of a run from near the equilibrium, in percent
  test: {plain: "90"}
  by_construction: true
high_r0_alike:
  place: Fig. 4 and Sec. 3
  figure: fig4
  statement: Above $R_0$ = 10 the equilibria hardly differ.
  published: little difference
  measure: The rise of $B_0$ from $R_0$ = 10 to 100, in percent
  test: {below: 15}
  arithmetic: true
ends_below_one:
  place: Fig. 5
  figure: fig5
  statement: With $R_0$ below 1 the epidemic ends.
  published: it ends
  measure: New infections a day, two years after 100 cases at $R_0$ = 0.9
  test: {below: 0.001}
  by_construction: true
stable_at_low_r0:
  place: Fig. 5
  figure: fig5
  statement: At $R_0$ = 1.1 the equilibrium is a stable focus.
  published: a stable focus
  measure: The real part of the dominant oscillating root, a day
  test: {below: 0}
  unpublished: *curves
  plot: spirals
limit_cycle:
  place: Fig. 5
  figure: fig5
  statement: At $R_0$ = 1.3 the run leaves the equilibrium for a limit cycle.
  published: a limit cycle
  measure: The real part of the dominant oscillating root, a day
  test: {above: 0}
  unpublished: *curves
stable_at_high_r0:
  place: Fig. 5
  figure: fig5
  statement: At $R_0$ = 16 the equilibrium is a stable focus.
  published: a stable focus
  measure: The real part of the dominant oscillating root, a day
  test: {below: 0}
  unpublished: *curves
  plot: spirals
tends_to_equilibrium:
  place: Sec. 3
  figure: fig5
  statement: At a large $R_0$ the system tends to its equilibrium.
  published: it tends to the equilibrium
  measure: The peak of $B$ after 40 years of the high orbit of Fig. 5, divided by $B_0$
  test: {below: 1.15}
  unpublished: *curves
  restates: stable_at_high_r0
  explanation:
    verdict: calibrated
    provided: {large_from_seed: {above: 0}, below_one_person: {above: 0}}
    text: >-
      The paper's analysis is local, so the run starts near the equilibrium. From 100 cases it keeps large waves instead,
      but only by passing through far less than one case a day, which no city does.
amplitude_at_3:
  place: Sec. 3
  figure: fig5
  statement: The cycle's height at $R_0$ = 3.
  published: 700 thousand
  measure: The peak of $B$ after 200 years of a run from near the equilibrium, when it has settled, in thousands a day
  test: {plain: "7e2"}
  note: The paper prints one significant digit.
  unpublished: &runs the values of the two curves in Fig. 2, the time step, and the start and length of their runs
  plot: joint_fit
amplitude_at_3_6:
  place: Sec. 3
  figure: fig5
  statement: The cycle's height at $R_0$ = 3.6.
  published: about 80 thousand
  measure: The peak of $B$ after 200 years of a run from near the equilibrium, when it has settled, in thousands a day
  test: {about: 80}
  unpublished: *runs
  plot: two_outcomes
  explanation:
    verdict: inconclusive
    provided: {passing: {about: 80}, times_higher: {above: 3}}
    text: >-
      Our curves are fitted to give {passing} thousand in year {years}, but those small waves are a passing stage and no
      cycle. They grow to {later} thousand, and from a start with 100 cases they reach {seeded} thousand at once.
amplitude_falls:
  place: Sec. 3
  figure: fig5
  statement: The cycle grows with $R_0$, and then shrinks towards point 2.
  published: it grows, then shrinks
  measure: The greater of the heights at $R_0$ = 2 and 3.6, divided by that at 3
  test: {below: 1}
  unpublished: *runs
  restates: amplitude_at_3_6
  plot: two_outcomes
complex_cycle:
  place: Sec. 3
  figure: fig5
  statement: Near point 2 the cycle crosses itself.
  published: it crosses itself
  measure: The crossings in the phase plane during year 200 of the run at $R_0$ = 3.6
  test: {above: 0}
  unpublished: *runs
  note: The authors offer chaos only as a possibility, so we do not test it.
all_epidemics:
  place: Abstract and Conclusions
  figure: fig3
  statement: The effects are present in all epidemics of diseases whose immunity weakens over time.
  published: in all such epidemics
  measure: The number of values of $R_0$ up to 25 at which stability changes, with linear and with exponential waning
  test: {above: 1}
  restates: regains_stability
  note: This says of all such diseases what the thresholds say of one. It counts once, in whether the conclusion is robust.
  explanation:
    verdict: differs
    provided: {thresholds: {below: 1}}
    cause: too general
    gist: >-
      The thresholds are not present for every kind of waning. If immunity fades linearly or exponentially, the equilibrium is
      stable at every $R_0$ up to {highest}.
    text: >-
      With the same median duration, neither shape has a threshold up to an $R_0$ of {highest}. Lasting waves need an
      immunity that holds for a time and then ends in most people together.
    reply: We say that other factors can mask the effects, and real immunity does hold for a time before it fades.
    answer: >-
      Nothing masks them here, for this is the paper's own model with another curve of waning. The result holds for
      curves like the paper's, and the sentence would be right with that condition.
other_countries:
  place: Abstract
  figure: fig1
  statement: The epidemic in other countries supports the finding that the waves die away.
  published: other countries support it
  measure: >-
    The percentage of countries with 10,000 cases and three peaks from 2022 on whose peaks fall, while the troughs between
    them fall by under 15% a wave
  test: {above: 50}
  datasets: [world]
  unpublished: the cities and countries that they mean
  explanation:
    verdict: inconclusive
    provided: {peaks_alone: {above: 50}}
    text: >-
      The reported peaks did fall, in {peaks_alone:2}% of countries. But the paper's waves die away around a steady level, and
      in most countries the troughs fell too. Less testing would lower both, so the reports cannot show why the peaks fell.
