# What the paper says, in our words, and the test that follows from its wording (docs/claims.md).
waves_without_waning:
  place: Fig. 3 and its discussion
  figure: fig3
  statement: Without loss of immunity, waves recur and decay slowly.
  published: recurring, slowly decaying waves
  measure: The number of peaks, and the least and the greatest ratio of a peak to the one before
  test: [{above: 2}, {above: 0.5}, {below: 1}]
recovered_in_week:
  place: After Eq. (14)
  figure: fig3
  statement: The share of the infected that has left $I$ after 7 days.
  published: 72%
  measure: $1 - e^{-7γ}$, in percent
  test: {plain: "72"}
  arithmetic: true
infectious_period:
  place: After Eq. (14)
  figure: fig3
  statement: $γ$ gives an infectious period whose order of magnitude is a week.
  published: order of magnitude of 1 week
  measure: $1/γ$, in days
  test: {magnitude: 7}
  arithmetic: true
reproduction_number:
  place: Before Eq. (13)
  figure: fig3
  statement: The reproduction number at the start is $β/γ$.
  published: ≈ 2
  measure: $β/γ$
  test: {about: 2}
  arithmetic: true
saturates_early:
  place: Introduction and Discussion
  figure: fig3
  statement: The first wave turns well before the population has herd immunity.
  published: well before
  measure: The share ever infected at the first peak, divided by $1 - γ/β$
  test: {below: 0.5}
blob_small:
  place: After Eq. (11)
  figure: fig2
  statement: The blob is far smaller than the population.
  published: $N$ ≫ $N^*$
  measure: The largest $N^*$ in the run of Fig. 3, in percent of the population
  test: {below: 10}
dies_out:
  place: The existence of a limit cycle
  figure: fig3
  statement: Without loss of immunity, the epidemic dies out in the end.
  published: it tends to zero and stays there
  measure: The most people infected at once in the second half of a run of 300,000 days, in the population of Fig. 4
  test: {below: 1}
lockdown_length:
  place: Discussion
  figure: fig3
  statement: No lock-down shorter than several times $1/ζ$ can end the waves.
  published: at least several times $1/ζ$
  measure: >-
    The time from the first peak until fewer than one person is infected, if the blob stops growing ($κ = 0$), in units
    of $1/ζ$
  test: {above: 2}
  explanation:
    verdict: inconclusive
    provided: {share: {below: 0.1}, partial: {above: 2}, without: {above: 2}}
    text: >-
      The paper does not say what a lock-down changes, and there are two readings. If it is strict, the claim fails: one that
      seals the blob ends the epidemic in {days:2} days, and one that cuts the rate of infection to half that of
      recovery ends it in {less_infection:2} days, where $1/ζ$ is {years:2} years. If it only slows the blob's growth, the claim holds: the epidemic then ends after {partial:2} times
      $1/ζ$, although with no lock-down at all it ends after {without:3} times $1/ζ$.
period_set_by_ratio:
  place: Fig. 3, inset
  figure: fig3
  statement: The interval between peaks depends on $κ/ζ$ alone.
  published: set by $κ/ζ$
  measure: At each ratio, how far the interval of any $κ$ lies from their mean, in percent
  test: {below: 15}
period_proportional:
  place: Fig. 3, inset, and Eq. (26)
  figure: fig3
  statement: The interval is proportional to $κ/ζ$.
  published: proportional
  measure: The power of $κ/ζ$ that the interval follows over the inset
  test: {about: 1}
  explanation:
    verdict: inconclusive
    provided: {offset: {above: 20}, off_line: {below: 10}}
    text: >-
      There are two readings. As a straight line, which is how the paper uses it for Fig. 4, the claim holds: the points lie
      within {off_line:1}% of $T$ = {offset:2} days + {slope:2} $κ/ζ$. As a strict proportion it fails, because of that
      constant, which may be the time that the next wave takes to rise. The constant matters less the further the inset
      reaches, and the text does not give its range: on our other ranges the power is {powers:2}.
peak_estimate:
  place: Eqs. (13) and (21)
  figure: fig3
  statement: A formula approximates the height of the first peak of $I$.
  published: ≈ $\frac{κ}{γ}\left(1 - γ/β\right)^2$
  measure: The run's first peak, divided by the formula
  test: {about: 1}
  plot: estimates
  headline: The estimate of the first peak's height in Eq. (13)
  explanation:
    verdict: differs
    provided: {times: {above: 1.5}, times_in_limit: {above: 1.5}, scatter: {below: 15}, excess_of_G: {above: 1.5}}
    cause: rough approximation
    gist: Eq. (13) for the first peak's height gives {times:2} times the model's own peak.
    text: >-
      The formula is {times:2} times the model's peak, and about as far off at every $κ$. It assumes exponential growth up
      to the peak, but by then $G/I$ is {G_per_I:2}, not {assumed:2}. What the paper draws from it, that the peak is
      proportional to $κ$, holds.
    reply: The appendix derives the formula for $ζ = 0$, and offers it only as an estimate.
    answer: >-
      With $ζ = 0$ it is still {times_in_limit:2} times the peak. The paper calls Eq. (26) an order of magnitude, but gives
      this one as the peak's value.
peak_scales_with_kappa:
  place: After Eq. (21)
  figure: fig3
  statement: The first peak's height is proportional to $κ$.
  published: proportional
  measure: How far the height over $κ$ strays from its mean, from half to four times the $κ$ of Fig. 3, in percent
  test: {below: 15}
  plot: estimates
peak_free_of_zeta:
  place: After Eq. (13)
  figure: fig3
  statement: $ζ$ does not set the first peak's height.
  published: no dependence
  measure: How far the height strays from its mean for no, half and all of the $ζ$ of Fig. 3, in percent
  test: {below: 15}
susceptible_estimate:
  place: Eq. (16)
  figure: fig3
  statement: For $ζ = 0$, a formula estimates the highest $B$.
  published: $\frac{κ}{β}S$, as an estimate
  measure: The highest $B$ of a run with $ζ = 0$, divided by the formula
  test: {about: 1}
  plot: estimates
  explanation:
    verdict: reproduced
    provided: {with_zeta: {below: 85}}
    text: With the $ζ$ of Fig. 3 people also leave the blob, and $B$ reaches {with_zeta:2}% of the formula.
recovered_estimate:
  place: Eq. (18)
  figure: fig3
  statement: The ratio of $G$ to $I$ in exponential growth holds approximately up to the peak.
  published: $γ/(β - γ)$, as an approximation
  measure: $G/I$ at the first peak, divided by the formula
  test: {about: 1}
  restates: peak_estimate
  explanation:
    verdict: differs
    provided: {share: {above: 1}}
    cause: rough approximation
    text: At the peak $G$ is {G_per_I:2} times $I$ rather than {assumed:2}, because $I$ has stopped growing and $G$ has not.
    reply: We state it as an assumption, and for $ζ = 0$.
    answer: With $ζ = 0$ the ratio is {in_limit:2}. It is a step towards Eq. (13), and so is not counted again.
blob_estimate:
  place: Eq. (25)
  figure: fig3
  statement: A formula estimates the largest blob, as a step towards the interval's order of magnitude.
  published: ≈ $\frac{κ}{γ}S$
  measure: The largest $N^*$ of the first wave, divided by the formula with $S = 1$
  test: {magnitude: 1}
  plot: estimates
blob_decay:
  place: Eqs. (14) and (23)
  figure: fig3
  statement: As $I$ tends to zero, the blob shrinks at the rate $ζ$.
  published: $dN^*/dt$ ≈ $-ζ$
  measure: The fastest fall of $N^*$ at $κ/ζ = 50$, where $I$ all but vanishes between waves, divided by $ζ$
  test: {about: 1}
  explanation:
    verdict: reproduced
    provided: {in_fig3: {below: 0.85}}
    text: The troughs of Fig. 3 do not reach that limit, and there the blob shrinks at {in_fig3:2} $ζ$ at most.
pause_estimate:
  place: Eq. (24)
  figure: fig3
  statement: The blob's size gives the order of magnitude of the time from a peak to the start of the next wave.
  published: order of magnitude of the largest $N^*/ζ$
  measure: The time from the first peak of $I$ to the trough after it, divided by the formula
  test: {magnitude: 1}
period_estimate:
  place: Eq. (26)
  figure: fig3
  statement: A formula gives the order of magnitude of the interval.
  published: order of magnitude of $κ/(ζγ)$
  measure: The first interval, divided by the formula
  test: {magnitude: 1}
  plot: estimates
fixed_point:
  place: Eq. (28)
  figure: fig5
  statement: The printed point is the fixed point of the reduced system.
  published: Eq. (28)
  measure: The largest derivative of Eq. (27) at that point, as a share of the flow $γI$
  test: {below: 1.0e-9}
growth_rate:
  place: Eq. (29)
  figure: fig5
  statement: The real part $a$ of the oscillating eigenvalues.
  published: "1.32e-3"
  measure: From the Jacobian of Eq. (27), a day
  test: {plain: "1.32e-3"}
frequency:
  place: Eq. (29)
  figure: fig5
  statement: The imaginary part $b$ of the oscillating eigenvalues.
  published: "0.0357"
  measure: From the Jacobian of Eq. (27), a day
  test: {plain: "0.0357"}
decay_rate:
  place: Eq. (29)
  figure: fig5
  statement: The real eigenvalue $c$.
  published: "-0.0718"
  measure: From the Jacobian of Eq. (27), a day
  test: {plain: "-0.0718"}
linear_period:
  place: After Eq. (29)
  figure: fig5
  statement: The period of rotation about the fixed point.
  published: 5.8 months
  measure: $2π/b$, in months of 30.44 days
  test: {plain: "5.8"}
  restates: frequency
period_seen_in_fig3:
  place: After Eq. (29)
  figure: fig3
  statement: The period of rotation is the one seen in Fig. 3.
  published: 5.8 months
  measure: The first interval of Fig. 3, in months
  test: {about: 5.8}
  note: It is a remark made by eye.
  explanation:
    verdict: reproduced
    provided: {zetas: {above: 1.01}}
    text: >-
      The text gives $ζ$ = {zeta} for Fig. 3, and the appendix {other_zeta}, with which the first interval is {other} months.
critical_waning:
  place: Fig. 5
  figure: fig5
  statement: Above a critical rate of waning, the waves last for ever.
  published: 7.15e-4 a day
  measure: The $χ$ at which the endemic point's dominant root crosses zero
  test: {plain: "7.15e-4"}
  note: &which_zeta >-
    We do not count the $ζ$ of Fig. 3 as another reading, because the text gives Fig. 5 the parameters of Fig. 4. It does not
    print those, so we take the ones that the appendix gives for the study.
  plot: critical_waning
half_life:
  place: Fig. 5
  figure: fig5
  statement: The half-life of immunity at the critical rate of waning.
  published: ≈ 1,000 days
  measure: $\ln(2)/χ$ at the critical rate, in days
  test: {about: 1000}
  restates: critical_waning
half_life_beyond_covid:
  place: Discussion of Fig. 5
  figure: fig5
  statement: The critical half-life is an order of magnitude above COVID-19's, of some 100 days.
  published: an order of magnitude
  measure: The critical half-life, divided by 100 days
  test: {magnitude: 10}
  restates: critical_waning
stable_below_critical:
  place: Fig. 5
  figure: fig5
  statement: Below the critical rate, the system settles at a point.
  published: a stable point
  measure: The real part of the dominant root at our $χ$ below the critical one, a day
  test: {below: 0}
  by_construction: true
  plot: critical_waning
covid_on_limit_cycle:
  place: Discussion of Fig. 5
  figure: fig5
  statement: With immunity of about 3 months, the model has a limit cycle.
  published: a limit cycle
  measure: The real part of the dominant root for a half-life of 3 months, a day
  test: {above: 0}
  note: *which_zeta
  plot: critical_waning
south_africa_period:
  place: Fig. 4
  figure: fig4
  statement: The model has the period of South Africa's waves.
  published: the right period
  measure: The model's mean interval, divided by the observed one
  test: {about: 1}
  datasets: [world]
  plot: later_waves
south_africa_size:
  place: Fig. 4
  figure: fig4
  statement: The model gives the order of magnitude of the cases.
  published: the right order of magnitude
  measure: The model's mean peak with the $κ$ of Fig. 3, divided by the observed mean peak
  test: {magnitude: 1}
  datasets: [world]
  plot: later_waves
south_africa_periodic:
  place: Before Fig. 4
  figure: fig4
  statement: South Africa is among the countries whose waves are most periodic.
  published: one of the most periodic
  measure: >-
    Its place, in percent, among the countries with 10,000 cases and four intervals by the paper's date, in order of the
    coefficient of variation of their intervals
  test: {below: 25}
  datasets: [world]
decays_as_observed:
  place: Abstract and Fig. 4
  figure: fig4
  statement: The model's waves decay slowly, as those of COVID-19 were observed to.
  published: slowly decaying, as observed
  measure: >-
    The percentage of South Africa's reported peaks up to Omicron's first that are lower than the one before, and of
    countries whose reported peaks fell before 2022, by their trend
  test: {above: 50}
  datasets: [world]
  headline: The decay of the observed waves
  unpublished: the series whose decay they mean, or the share of infections that was detected in each wave
  plot: later_waves
  explanation:
    verdict: inconclusive
    provided: {falls: {below: 1}, countries: {below: 50}}
    gist: >-
      The model's waves decay, but South Africa's first {count} reported peaks rose, and before 2022 peaks fell in only
      {countries:2}% of countries. The paper notes that tests, lock-downs and variants change the heights.
    text: >-
      The reports do not show the decay. South Africa's first peaks were {peaks:2} thousand cases a day, and before 2022
      peaks fell in only {countries:2}% of countries. But the paper itself notes that early cases were undercounted, and that
      lock-downs and variants change the heights.
influenza_1918:
  place: Abstract and Introduction
  figure: fig3
  statement: The influenza of 1918 came in nearly periodic waves, several months apart.
  published: quasi-cyclic, with a period of several months
  measure: >-
    The mean interval between the peaks in England, in months; how far any strays from it, in percent; and the number of
    intervals, of which we ask three, as we do of the model
  test: [{between: [2, 9]}, {below: 15}, {above: 2}]
  unpublished: the series of 1918 that they have in mind
  note: >-
    The dates are those of Brownlee, as quoted in Vaughan's "Influenza: an epidemiologic study". We have no series of 1918, so
    we do not test whether those waves decayed slowly, and the paper does not compare its model with them.
  explanation:
    verdict: inconclusive
    provided: {intervals: {below: 3}, months: {between: [2, 9]}, stray: {below: 15}}
    text: The intervals are alike, and several months long, but so few cannot show that waves are periodic.
