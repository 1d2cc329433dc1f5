# What the paper says, in our words, and the test that follows from its wording (docs/claims.md).
early_interval:
  place: Sec. II
  figure: fig1
  statement: The interval between peaks until the start of 2022.
  published: of the order of 130 to 150 days
  measure: The mean interval of the first stage in each country, in days
  test: {about: [130, 150]}
  datasets: [france, germany]
  plot: counted_peaks
late_interval:
  place: Sec. II
  figure: fig1
  statement: The interval between peaks from 2022 on.
  published: of the order of 90 to 95 days
  measure: The mean interval of the second stage in each country, in days
  test: {about: [90, 95]}
  datasets: [france, germany]
  plot: counted_peaks
short_interval:
  place: Sec. II
  figure: fig1
  statement: At times the interval drops to around 70 days.
  published: around 70 days
  measure: The interval of the second stage that is nearest to 70 days, in each country
  test: {about: 70}
  datasets: [france, germany]
  plot: counted_peaks
  explanation:
    verdict: calibrated
    text: The shortest of all are {shortest} days.
interval_ratio:
  place: Sec. V
  figure: fig1
  statement: The intervals were 1.3 to 1.5 times longer in the first stage than in the second, which here starts with Delta.
  published: about 1.3 to 1.5
  measure: The first stage's mean interval, divided by the second's, in each country
  test: {about: [1.3, 1.5]}
  datasets: [france, germany]
  plot: counted_peaks
  explanation:
    verdict: calibrated
    text: With the stages divided as in Sec. II instead, the ratios are {with_omicron}.
ratio_below_2:
  place: Sec. III B
  figure: fig1
  statement: The ratio of the intervals before and with Omicron is below 2.
  published: less than 2
  measure: The first stage's mean interval, divided by the second's, in each country
  test: {below: 2}
  datasets: [france, germany]
  plot: counted_peaks
peak_months:
  place: Sec. II
  figure: fig1
  statement: There are peaks in eight listed months of spring and summer.
  published: 4 months in each country
  measure: How many of each country's listed months hold a peak
  test: {between: [4, 4]}
  datasets: [france, germany]
  unpublished: the two data files and the LOWESS window
  explanation:
    verdict: inconclusive
    provided: {days: {below: 15}}
    text: >-
      The others miss their month by {days} days: {dates}. So few days are hard to see in Fig. 1, from which the
      months were probably read.
early_peaks_broader:
  place: Sec. II
  figure: fig1
  statement: The peaks before 2022 are broader than the later ones.
  published: broader
  measure: The mean width of the first stage's peaks at half their prominence, divided by the second's, in each country
  test: {above: 1}
  datasets: [france, germany]
omicron_higher:
  place: Sec. II
  figure: fig1
  statement: From 2022 on the peaks are much more intense.
  published: much more intense
  measure: The highest peak from 2022 on, divided by the highest before December 2021
  test: {above: 2}
  datasets: [france, germany]
never_fades:
  place: Sec. II
  figure: fig1
  statement: The epidemic never faded out.
  published: never
  measure: The lowest point of each smoothed curve, in cases a day
  test: {above: 1}
  datasets: [france, germany]
spectra_alike:
  place: Sec. II
  figure: fig2
  statement: The spectra of the two countries are alike.
  published: strikingly similar
  measure: The correlation of the two moduli, over the dates that they share and the frequencies of Fig. 2
  test: {above: 0.85}
  unpublished: a measure of likeness, with the two data files and the LOWESS window
  restates: omicron_signature
  note: >-
    The remark is made by eye, and both the measure and its threshold are ours. So we count only the features that the
    paper finds in both spectra.
  datasets: [france, germany]
omicron_signature:
  place: Sec. II
  figure: fig2
  statement: The spectrum reaches high frequencies at the start of 2022.
  published: a large extension
  measure: The modulus at periods of 20 to 60 days in January and February 2022, divided by its mean up to May 2021
  test: {above: 2}
  datasets: [france, germany]
delta_signature:
  place: Sec. II
  figure: fig2
  statement: The rise at high frequencies in June 2021 detects the Delta variant.
  published: it detects Delta
  measure: How much of the modulus in June 2021, at periods of 20 to 150 days, goes when the Delta wave is cut out, in percent
  test: {above: 50}
  datasets: [france, germany]
  plot: delta_feature
  headline: The sign of Delta in the spectra
  explanation:
    verdict: differs
    provided: {kept: {above: 95}, alone: {below: 15}, until_november: {below: 35}}
    cause: artefact of the method
    gist: The spectrum's sign of Delta in June 2021 is a cross-term of other waves, and at least {least_kept}% of it stays when the Delta wave is cut out.
    text: >-
      March to September 2021 alone give {alone:1}% of the feature in France and Germany. The transform multiplies the
      curve at equal distances before and after each date, and June 2021 lies midway between the waves of autumn 2020 and
      those of the winter of 2021 to 2022.
    reply: You may have looked at other dates or frequencies than I did, and Delta went on to drive the autumn's wave too.
    answer: >-
      The feature stays in each band and span of dates that we tried. Without the waves from November 2021 on, only
      {until_november:2}% of it is left. It therefore comes mostly from cases five months later or more, and cannot mark
      Delta's arrival.
immunity_months:
  place: Sec. III B
  figure: fig3
  statement: The duration of immunity $τ_0 = 22$, in months.
  published: "≈ 3.7 months"
  measure: $τ_0$ times the recovery time, in months
  test: {about: 3.7}
  arithmetic: true
kernel_spread:
  place: Sec. III B
  figure: fig3
  statement: The standard deviation of the duration of immunity at point A.
  published: about 20 days
  measure: $\sqrt{α}/ξ$ times the recovery time, in days
  test: {about: 20}
  explanation:
    verdict: differs
    provided: {width: {about: 20}}
    cause: misprint
    gist: The standard deviation of the duration of immunity is {spread} days, half of the 20 printed.
    text: The printed value is close to twice the standard deviation, {width} days, so it is probably a full width.
    reply: I meant the width of the curve in Fig. 3, which I judged by eye.
    answer: >-
      As a width it is right. The text and the caption of Fig. 6 both call it the standard deviation, though, and a
      reader who built the kernel from that would make it twice too wide.
kernel_spread_weeks:
  place: Fig. 6, caption
  figure: fig3
  statement: The standard deviation of the duration of immunity, as a caption gives it.
  published: about 3 weeks
  measure: $\sqrt{α}/ξ$ times the recovery time, in days
  test: {about: 21}
  restates: kernel_spread
  explanation:
    verdict: differs
    provided: {width: {about: 21}}
    cause: misprint
    text: Twice the standard deviation is {width} days, as in the text.
    reply: I meant the width of the curve.
    answer: The caption calls it the standard deviation. It is the same slip, and so is not counted again.
memory_period:
  place: Sec. III B, point A
  figure: fig4
  statement: The memory model's period in the first stage.
  published: "33.37"
  measure: The limit of the intervals between peaks, in recovery times
  test: {plain: "33.37"}
memory_period_days:
  place: Sec. III B, point A
  figure: fig4
  statement: The memory model's period in the first stage, in days.
  published: 166.8 days
  measure: The limit of the intervals between peaks, in days
  test: {plain: "166.8"}
  restates: memory_period
memory_fits_first_stage:
  place: Sec. III B
  figure: fig4
  statement: The memory model's period at point A has the order of magnitude of the early intervals.
  published: the same order of magnitude
  measure: The model's period, divided by each country's mean interval in the first stage
  test: {magnitude: 1}
  datasets: [france, germany]
critical_immunity:
  place: Sec. III B
  figure: fig5
  statement: The endemic point loses its stability above a critical $τ_0$.
  published: between the 6 and the 22 of Fig. 5
  measure: The $τ_0$ at which the dominant root crosses zero
  test: {between: [6, 22]}
fig5_caption:
  place: Fig. 5, caption
  figure: fig5
  statement: $α = 41$ with $ξ = 5$ gives $τ_0 = 6$, and waves that decay.
  published: $τ_0 = 6$, with damped waves
  measure: $τ_0$ by Eq. (5), and the real part of the dominant root
  test: [{plain: "6"}, {below: 0}]
  plot: caption_and_point_b
  explanation:
    verdict: differs
    provided: {growth: {above: 0}, meant_growth: {below: 0}, meant_tau0: {plain: "6"}}
    cause: misprint
    gist: The caption of Fig. 5 has $α$ = {alpha}, whose waves last; the decaying ones that it describes need {meant_alpha}.
    text: >-
      By Eq. (5), $α$ = {alpha} gives $τ_0$ = {tau0}. $α$ = {meant_alpha} gives $τ_0$ = {meant_tau0}, and the decaying waves
      that the text describes.
    reply: The first waves shrink with either value, so the curve may well have been drawn with 41.
    answer: With {alpha} they settle on a cycle, not at the endemic point as the text says, and $τ_0$ is still {tau0}.
memory_period_omicron:
  place: Sec. III B, point B
  figure: fig6
  statement: The memory model's period in the second stage.
  published: "9.07"
  measure: The limit of the intervals between peaks, in recovery times
  test: {plain: "9.07"}
  plot: caption_and_point_b
  explanation:
    verdict: differs
    provided: {broad: {plain: "9.07"}, first: {below: 8.97}, later_over_first: {below: 1}, ratio: {above: 3.7}}
    cause: misprint
    gist: The memory model's period at point B is {period}, not 9.07. Correcting it strengthens the paper's case.
    text: >-
      With $ξ = 1$ the period is {broad}, so the printed value was probably taken from the neighbouring curve of Fig. 6.
      The ratio of the two stages becomes {ratio}, which is further still from the observed one.
    reply: These waves are damped, and I measured the first few intervals rather than their limit.
    answer: The first interval is {first}, and the later ones are shorter.
memory_period_omicron_days:
  place: Sec. III B, point B
  figure: fig6
  statement: The memory model's period in the second stage, in days.
  published: "≈ 45 days"
  measure: The limit of the intervals between peaks, in days
  test: {about: 45}
  restates: memory_period_omicron
memory_ratio:
  place: Sec. III B
  figure: fig6
  statement: The memory model's ratio of the two periods.
  published: "≈ 3.7"
  measure: The period at A, divided by that at B
  test: {about: 3.7}
  restates: memory_period_omicron
sharpness:
  place: Sec. III B
  figure: fig6
  statement: The period hardly depends on $ξ$ at $ρ = 2$, and a little more at $ρ = 5$.
  published: almost the same; not very different
  measure: For each $ρ$, the largest gap between the curves for the two $ξ$, in percent of the period
  test: [{below: 15}, {below: 30}]
  note: >-
    The text never goes below the $τ_0$ of point B, so the test starts there. It says that the curves differ more at the
    higher $ρ$, so there we allow twice the usual 15%.
period_tracks_immunity:
  place: Sec. III B
  figure: fig6
  statement: For a given $ρ$ the period is almost proportional to $τ_0$.
  published: almost proportional
  measure: The power of $τ_0$ that the period follows, on the worse of the two curves of Fig. 6 with the $ξ$ of points A and B
  test: {about: 1}
  note: The text never goes below the $τ_0$ of point B, so the test starts there.
cluster_fixed_point:
  place: Eq. (7)
  figure: fig7
  statement: The cluster model settles at a fixed point.
  published: $I = ε$ and $S = 1/ρ$
  measure: $I/ε$ and $ρS$ at the end of a long run
  test: {plain: "1.00"}
cluster_decay:
  place: Sec. IV
  figure: fig7
  statement: The cluster model's outbursts decay with time.
  published: decaying
  measure: The ratio of each peak of Fig. 7 to the one before
  test: {below: 1}
outburst_shape:
  place: Eq. (12)
  figure: fig8
  statement: The sech-squared curve describes an outburst fairly well.
  published: fairly good
  measure: The largest gap over the first outburst, in percent of its peak
  test: {below: 15}
  plot: first_outburst
threshold_swing:
  place: Sec. IV
  figure: fig8
  statement: $S$ swings about evenly around $1/ρ$ in Fig. 8, and its top falls from burst to burst in Fig. 7.
  published: about even; falling
  measure: The fall below $1/ρ$ divided by the rise above it, and the greatest change from one top to the next
  test: [{about: 1}, {below: 0}]
period_linear_in_epsilon:
  place: Sec. IV
  figure: fig9
  statement: The period falls almost linearly with $ε$.
  published: a weak deviation from a line
  measure: The largest gap between a curve of Fig. 9 and its best line, in percent of the period
  test: {below: 15}
  plot: straight_lines
  explanation:
    verdict: inconclusive
    provided: {power: {about: -0.5}, narrow: {below: 15}}
    text: >-
      The period goes as $ε$ to the power {power:2}, as the fixed point's frequency of about $\sqrt{ρε}$ implies. That is
      near a line over a narrow range, and the text does not give the range of its figure. So our range is the cause: from
      0.015 to 0.03 the largest gap is {narrow:2}%.
cluster_period:
  place: Sec. IV, point A
  figure: fig9
  statement: The cluster model's period in the first stage.
  published: "26.23"
  measure: The limit of the intervals between peaks, in recovery times
  test: {plain: "26.23"}
  note: >-
    The first intervals of a run are longer, but they depend on its start, and Sec. IV has the period depend on $ρ$ and $ε$
    alone. So we do not count them as another reading.
cluster_period_days:
  place: Sec. IV, point A
  figure: fig9
  statement: The cluster model's period in the first stage, in days.
  published: "≈ 131 days"
  measure: The limit of the intervals between peaks, in days
  test: {about: 131}
  restates: cluster_period
cluster_period_omicron:
  place: Sec. IV, point B
  figure: fig9
  statement: The cluster model's period in the second stage.
  published: "19.67"
  measure: The limit of the intervals between peaks, in recovery times
  test: {plain: "19.67"}
cluster_period_omicron_days:
  place: Sec. IV, point B
  figure: fig9
  statement: The cluster model's period in the second stage, in days.
  published: "≈ 98 days"
  measure: The limit of the intervals between peaks, in days
  test: {about: 98}
  restates: cluster_period_omicron
cluster_ratio:
  place: Sec. IV
  figure: fig9
  statement: The cluster model's ratio of the two periods.
  published: "≈ 1.34"
  measure: The period at A, divided by that at B
  test: {about: 1.34}
  restates: cluster_period_omicron
cluster_ratio_constant:
  place: Sec. IV
  figure: fig9
  statement: The cluster model's ratio of the two periods is nearly the same for any $ε$.
  published: almost constant
  measure: How far the ratio strays from its mean over Fig. 9, in percent
  test: {below: 15}
cluster_fits_stages:
  place: Sec. IV
  figure: fig9
  statement: The cluster model's two periods agree well with the observed ones.
  published: good agreement
  measure: >-
    The p-value of the two periods, against the mean intervals of the two stages in each country, by the F test that
    also judges the conclusion
  test: {above: 0.05}
  datasets: [france, germany]
  explanation:
    verdict: calibrated
    text: >-
      The observed means in France and Germany are {early} days in the first stage, and {late} in the second. The model's
      periods are within {worst:2}% of them, which is within the scatter of so few intervals.
cluster_beats_memory:
  place: Abstract and Sec. V
  figure: fig9
  statement: The change of interval with Omicron favours the cluster model over the memory model.
  published: the cluster model fits better
  measure: The cluster model's miss of the observed ratio, divided by the memory model's, in logarithms
  test: {below: 1}
  datasets: [france, germany]
not_seasonal:
  place: Lead paragraph and Sec. II
  figure: fig1
  statement: The waves are not seasonal, for there are outbreaks in all seasons.
  published: in all seasons
  measure: How many of the four seasons, of three calendar months each from December, hold a peak in each country
  test: {between: [4, 4]}
  datasets: [france, germany]
  note: That rules out the seasons as the only cause, but not as one cause among others.
longer_immunity:
  place: Sec. III B
  figure: fig6
  statement: A longer immunity in the first stage would put the memory model's period well above the observed intervals.
  published: well above
  measure: The period with an immunity of six months, divided by each country's mean interval in the first stage
  test: {above: 1.15}
  datasets: [france, germany]
cluster_simplifies_sbigr:
  place: Sec. IV
  figure: fig9
  statement: A cluster whose edge diffuses, as in Gostiaux's model, grows at a constant rate, which gives the inflow of Eq. (6).
  published: an area proportional to time
  measure: The power of time that the area follows, if its edge moves as the square root of time
  test: {about: 1}
  arithmetic: true
  plot: which_fits
  note: The paper does not claim that the two models give the same intervals. Our comparison of them is a remark of our own.
