# What the paper says, in our words, and the test that follows from its wording (docs/claims.md).
early_interval:
  place: Sec. II
  figure: fig1
  statement: The interval between peaks until the start of 2022.
  published: of the order of 130 to 150 days
  measure: The mean interval of the first stage in each country, in days
  test: {about: [130, 150]}
  datasets: [france, germany]
late_interval:
  place: Sec. II
  figure: fig1
  statement: The interval between peaks from 2022 on.
  published: of the order of 90 to 95 days
  measure: The mean interval of the second stage in each country, in days
  test: {about: [90, 95]}
  datasets: [france, germany]
short_interval:
  place: Sec. II
  figure: fig1
  statement: At times the interval drops this low.
  published: around 70 days
  measure: The interval of the second stage that is nearest to 70 days, in each country
  test: {about: 70}
  datasets: [france, germany]
interval_ratio:
  place: Sec. V
  figure: fig1
  statement: The intervals were this many times longer in the first stage.
  published: about 1.3 to 1.5
  measure: The first stage's mean interval, divided by the second's, in each country
  test: {about: [1.3, 1.5]}
  datasets: [france, germany]
ratio_below_2:
  place: Sec. III B
  figure: fig1
  statement: That ratio is small.
  published: less than 2
  measure: The first stage's mean interval, divided by the second's, in each country
  test: {below: 2}
  datasets: [france, germany]
peak_months:
  place: Sec. II
  figure: fig1
  statement: There are peaks in eight listed months of spring and summer.
  published: 4 months in each country
  measure: How many of each country's listed months hold a peak
  test: {between: [4, 4]}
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
  measure: How much of the modulus in June 2021, at periods of 20 to 60 days, goes when the Delta wave is cut out, in percent
  test: {above: 50}
  datasets: [france, germany]
  plot: delta_feature
  headline: The spectrum's feature of June 2021
immunity_months:
  place: Sec. III B
  figure: fig3
  statement: Tau0 = 22 is this long.
  published: "≈ 3.7 months"
  measure: Tau0 times the recovery time, in months
  test: {about: 3.7}
kernel_spread:
  place: Sec. III B
  figure: fig3
  statement: The standard deviation of that kernel.
  published: about 20 days
  measure: sqrt(alpha)/xi times the recovery time, in days
  test: {about: 20}
kernel_spread_weeks:
  place: Fig. 6, caption
  figure: fig3
  statement: The same standard deviation, as the caption gives it.
  published: about 3 weeks
  measure: sqrt(alpha)/xi times the recovery time, in days
  test: {about: 21}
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
  statement: That period in days.
  published: 166.8 days
  measure: The limit of the intervals between peaks, in days
  test: {plain: "166.8"}
memory_fits_first_stage:
  place: Sec. III B
  figure: fig4
  statement: That period has the order of magnitude of the early intervals.
  published: the same order of magnitude
  measure: The model's period, divided by each country's mean interval in the first stage
  test: {magnitude: 1}
  datasets: [france, germany]
critical_immunity:
  place: Sec. III B
  figure: fig5
  statement: The endemic point loses its stability above a critical tau0.
  published: between the 6 and the 22 of Fig. 5
  measure: The tau0 at which the dominant root crosses zero
  test: {between: [6, 22]}
fig5_caption:
  place: Fig. 5, caption
  figure: fig5
  statement: Alpha = 41 with xi = 5 gives tau0 = 6, and waves that decay.
  published: tau0 = 6, with damped waves
  measure: Tau0 by Eq. (5), and the real part of the dominant root
  test: [{plain: "6"}, {below: 0}]
  plot: caption_and_point_b
memory_period_omicron:
  place: Sec. III B, point B
  figure: fig6
  statement: The memory model's period in the second stage.
  published: "9.07"
  measure: The limit of the intervals between peaks, in recovery times
  test: {plain: "9.07"}
  plot: caption_and_point_b
memory_period_omicron_days:
  place: Sec. III B, point B
  figure: fig6
  statement: That period in days.
  published: "≈ 45 days"
  measure: The limit of the intervals between peaks, in days
  test: {about: 45}
memory_ratio:
  place: Sec. III B
  figure: fig6
  statement: The memory model's ratio of the two periods.
  published: "≈ 3.7"
  measure: The period at A, divided by that at B
  test: {about: 3.7}
sharpness:
  place: Sec. III B
  figure: fig6
  statement: The period hardly depends on xi at rho 2, and a little more at rho 5.
  published: almost the same; not very different
  measure: For each rho, the gap between the curves for the two xi, in percent of the period, averaged over tau0
  test: {below: 15}
period_tracks_immunity:
  place: Sec. III B
  figure: fig6
  statement: For a given rho the period is almost proportional to tau0.
  published: almost proportional
  measure: How far period/tau0 strays from its mean along any curve of Fig. 6, in percent
  test: {below: 15}
cluster_fixed_point:
  place: Eq. (7)
  figure: fig7
  statement: The cluster model settles at a fixed point.
  published: I = epsilon and S = 1/rho
  measure: I/epsilon and rho S at the end of a long run
  test: {plain: "1.00"}
cluster_decay:
  place: Sec. IV
  figure: fig7
  statement: Its outbursts decay with time.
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
threshold_swing:
  place: Sec. IV
  figure: fig8
  statement: S swings about evenly around 1/rho in Fig. 8, and its top falls from burst to burst in Fig. 7.
  published: about even; falling
  measure: The fall below 1/rho divided by the rise above it, and the greatest change from one top to the next
  test: [{about: 1}, {below: 0}]
period_linear_in_epsilon:
  place: Sec. IV
  figure: fig9
  statement: The period falls almost linearly with epsilon.
  published: a weak deviation from a line
  measure: The largest gap between a curve of Fig. 9 and its best line, in percent of the period
  test: {below: 15}
cluster_period:
  place: Sec. IV, point A
  figure: fig9
  statement: The cluster model's period in the first stage.
  published: "26.23"
  measure: The limit of the intervals between peaks, in recovery times
  test: {plain: "26.23"}
cluster_period_days:
  place: Sec. IV, point A
  figure: fig9
  statement: That period in days.
  published: "≈ 131 days"
  measure: The limit of the intervals between peaks, in days
  test: {about: 131}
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
  statement: That period in days.
  published: "≈ 98 days"
  measure: The limit of the intervals between peaks, in days
  test: {about: 98}
cluster_ratio:
  place: Sec. IV
  figure: fig9
  statement: The cluster model's ratio of the two periods.
  published: "≈ 1.34"
  measure: The period at A, divided by that at B
  test: {about: 1.34}
cluster_ratio_constant:
  place: Sec. IV
  figure: fig9
  statement: That ratio is nearly the same for any epsilon.
  published: almost constant
  measure: How far the ratio strays from its mean over Fig. 9, in percent
  test: {below: 15}
cluster_fits_stages:
  place: Sec. IV
  figure: fig9
  statement: The cluster model's two periods agree well with the observed ones.
  published: good agreement
  measure: The model's period divided by the observed mean, for the stage that fits worse in each country
  test: {about: 1}
  datasets: [france, germany]
cluster_beats_memory:
  place: Abstract and Sec. V
  figure: fig9
  statement: The change of interval with Omicron favours the cluster model over the memory model.
  published: the cluster model fits better
  measure: The cluster model's miss of the observed ratio, divided by the memory model's, in logarithms
  test: {below: 1}
  datasets: [france, germany]
  headline: Which model fits France and Germany
