# A real paper, reviewed from its text and its printed figures alone. `make example` builds it.
title: Awareness-driven behavior changes can shift the shape of epidemics away from peaks and toward plateaus, shoulders, and oscillations
authors: Weitz, Park, Eksin and Dushoff
reference: PNAS 117(51), 2020
checked: the authors' manuscript, in their repository
chosen_by: a language model
conclusion: If people meet less as deaths rise, an epidemic can stay on a plateau or oscillate while most are still susceptible.
strength: can
scope: We check the models, and not the comparison with American states.
left_out: Figs. 1 and 7A are of observed deaths and mobility in American states, and are not checked. Nor are the diagram in Fig. 2 and the supplement.
rests_on: [slow_decline, far_from_herd_immunity, lags_oscillate]

parameters:  # Table 1 and the captions
  beta: 0.5
  mu: 1/2
  gamma: 1/6
  f_D: 0.01
  N: 1e7
  epsilon: 1/7
  k: {value: 2, range: [1, 4], label: sharpness of awareness, source: The range of Table 1.}
  T_H: {value: 14, range: [7, 28], label: stay in hospital, unit: days, source: The range of Table 1.}
  daily: {value: 50, range: [5, 500], label: level of short-term awareness, unit: deaths a day, source: The range of Table 1.}
  total: {value: inf, label: level of long-term awareness, unit: deaths}
  seed: {value: 1, fitted_to: fig5, range: [1, 100], label: number exposed at the start, source: The text gives no start. This range is ours.}
  delta_c: daily / N
  D_c: total / N
  gamma_H: 1 / T_H
  R_0: beta / gamma
  delta_q: delta_c * (R_0 - 1)^(1/k)

models:
  seir:
    until: 200
    start: {S: 1 - seed/N, E: seed/N}
    equations: |
      delta = D'
      i = beta * S * I / (1 + (delta/delta_c)^k)
      S' = -i
      E' = i - mu * E
      I' = mu * E - gamma * I
      R' = (1 - f_D) * gamma * I
      D' = f_D * gamma * I
  hospital:
    like: seir
    equations: |
      behaviour = 1 / (1 + (delta/delta_c)^k + (D/D_c)^k)
      i = behaviour * beta * S * I
      H' = f_D * gamma * I - gamma_H * H
      D' = gamma_H * H
  fatigue:  # b is the paper's β(t), and beta is its baseline
    like: hospital
    until: 400
    start: {b: beta}
    equations: |
      behaviour = b / beta
      g = 1
      i = g * b * S * I
      b' = epsilon/2 * ((beta / (1 + (delta/delta_c)^k) - b) / (1 + (D/D_c)^k) + (beta - b))
  lasting:
    like: fatigue
    equations: g = 1 / (1 + (D/D_c)^k)

figures:
  fig3:
    title: Deaths and infections a day, and the plateaus that the formula gives
    model: seir
    for: {k: [1, 2, 4]}
    panels:
      - {plot: [{plot: N * delta, label: model}, {plot: N * delta_q, label: formula}], ylabel: Deaths a day}
      - {plot: [{plot: N * i, label: model}, {plot: N * delta_q / f_D, label: formula}], ylabel: Infections a day}
    original: [figseir_baseplat_k2_D_noname.pdf, figseir_baseplat_k2_I_noname.pdf]
  fig4:
    title: Five levels of awareness
    model: seir
    for: {daily: [5, 25, 50, 200, 500]}
    label: "{daily} deaths a day"
    panels:
      - {plot: N * delta, log: y, ylim: [1, 1000], ylabel: Deaths a day}
      - {plot: [S, {plot: 1 / R_0, label: herd immunity}], ylim: [0.3, 1], ylabel: Susceptible share}
    original: [figseir_Speak_k2_noname.pdf, figseir_Susc_k2_noname.pdf]
  fig5:
    title: A stay in hospital before death makes waves
    model: hospital
    for: {T_H: [7, 14, 21, 28]}
    panels:
      - {plot: N * i, ylabel: Infections a day}
      - {plot: [{plot: N * delta, label: model}, {plot: N * delta_q, label: formula}], ylabel: Deaths a day}
    departures: [The text gives no start. We took one exposed person because that gives this figure.]
    original: [figseir_Hdel_k2_noname.pdf, figseir_Hdel_k2D_noname.pdf]
  fig6:
    title: Awareness of all deaths so far
    model: hospital
    for: {total: [2500, 5000, 10000, inf]}
    with: {until: 400}
    label: $N D_c$ = {total}
    panels:
      - {plot: [{plot: N * delta, label: model}, {plot: N * delta_q, label: formula}], ylabel: Deaths a day}
      - {plot: N * D, log: y, ylim: [1, 1e5], ylabel: Deaths so far}
    original: [figseir_Hlong_k2D_noname.pdf, figseir_Hlong_k2Dtot_noname.pdf]
  fig7:
    title: Deaths against behaviour
    plot: N * delta
    against: behaviour
    with: {T_H: 21, until: 400}
    label: $N D_c$ = {total}
    xlabel: Relative behaviour
    ylabel: Deaths a day
    panels:
      - {title: (B) Awareness, model: hospital, for: {total: [1000, 2000, 5000, inf]}, xlim: [0, 1]}
      - {title: (C) With fatigue, model: fatigue, for: {total: [2500, 5000, 10000]}, log: y, ylim: [1, 3000]}
      - {title: (D) With lasting change too, model: lasting, for: {total: [1000, 2000, 5000]}, log: y, ylim: [1, 3000]}
    departures: ["The printed legends are drawn as outlines, so curves are paired by shape. In panel C the one that ours for 5,000 matches is printed as 10,000."]
    original: [figseir_phase2_noname.pdf, figseir_phase2_statefix_noname.pdf, figseir_phase2_state_noname.pdf]

claims:  # Where the text gives no number, the test is ours.
  r0: {says: The rates give a reproduction number of 3., place: Table 1, value: R_0, plain: 3}
  plateau_level:
    {says: Deaths level off near the value of the formula., place: Sec. 2.1, figure: fig3, model: seir,
     for: {k: [1, 2, 4]}, value: N * max(delta), about: [100, 70.7, 59.5], unit: deaths a day,
     published: "about 100, 70.7 and 59.5 deaths a day, by its formula"}
  slow_decline:
    {says: "The decline from the peak is far slower than the rise, so the curve is not symmetric.", place: Sec. 2.1, figure: fig3,
     model: seir, value: "at(delta, peak_time(delta, 1) + 30) / at(delta, peak_time(delta, 1) - 30)", above: 2,
     measure: the ratio of deaths 30 days after the peak to those 30 days before}
  far_from_herd_immunity:
    {says: The peak comes while nearly everyone is still susceptible., place: Sec. 2.1, figure: fig3, model: seir,
     value: "at(S, peak_time(I, 1))", about: 1, published: S ≈ 1}
  overshoot:
    {says: With sharp awareness infections overshoot their plateau., place: Sec. 2.1, figure: fig3, model: seir, with: {k: 4},
     value: max(i) * f_D / delta_q, above: 1,
     measure: the ratio of their peak to the plateau}
  depletion:
    {says: "The higher the level of awareness, the faster deaths decline.", place: Sec. 2.2, figure: fig4, model: seir,
     for: {daily: [5, 25, 50, 200, 500]}, value: final(delta) / max(delta), order: falling,
     measure: the share of the peak left on day 200}
  lags_oscillate:
    {says: A stay in hospital before death gives more than one wave., place: Sec. 2.2, figure: fig5, model: hospital,
     value: peaks(delta), above: 1}
  longer_lags:
    {says: The oscillations grow with the stay in hospital., place: Sec. 2.2, figure: fig5, model: hospital,
     for: {T_H: [7, 14, 21, 28]}, value: "N * (peak(delta, 1) - trough(delta, 1))", order: rising, unit: deaths a day,
     measure: the depth of the first trough}
  r0_of_fig6:
    {says: The model of Fig. 6 has a reproduction number of 2.5., place: Sec. 2.3, figure: fig6, value: R_0, plain: 2.5, cause: misprint,
     note: "The caption of that figure has the same rates as the others, and its curves are those of 3."}
  rapid_decline:
    {says: Long-term awareness brings deaths far down after the peak., place: Sec. 2.3, figure: fig6, model: hospital,
     for: {total: [2500, 5000, 10000]}, with: {until: 400}, value: final(delta) / max(delta), below: 0.5,
     measure: the share of the peak left on day 400}
  stays_low:
    {says: With long-term awareness behaviour stays low after deaths have fallen., place: Sec. 2.4, figure: fig7, model: hospital,
     for: {total: [1000, 2000, 5000]}, with: {T_H: 21, until: 400}, value: final(behaviour), below: 0.5}
  clockwise:
    {says: With fatigue behaviour is at its lowest before deaths peak., place: Sec. 2.4, figure: fig7, model: lasting,
     for: {total: [1000, 2000, 5000]}, with: {T_H: 21}, value: "peak_time(delta, 1) - trough_time(behaviour, 1)", above: 0, unit: days,
     measure: the time between the two}
  single_peak:
    {says: With fatigue and lasting change there is a single peak., place: Sec. 2.4, figure: fig7, model: lasting,
     for: {total: [1000, 2000, 5000]}, with: {T_H: 21}, value: peaks(delta), plain: 1}
  herd_immunity:
    {says: With fatigue alone it is herd immunity that ends the epidemic., place: Sec. 2.4, figure: fig7, model: fatigue,
     for: {total: [2500, 5000, 10000]}, with: {T_H: 21}, value: final(S) * R_0, below: 1,
     measure: the reproduction number at the end}

downloads:
  from: https://raw.githubusercontent.com/jsweitz/covid19-git-plateaus/829ec4a6d48cf697328f51c98ebd8f9aa174ef40/scripts
  credit: Weitz, Park, Eksin and Dushoff (2020)
  licence: CC BY 4.0
  files:
    figseir_baseplat_k2_D_noname.pdf: fcfa12e3ac016ef5b97887652808931b07207dda0eeeabedd44fb6dca58bbc01
    figseir_baseplat_k2_I_noname.pdf: 15b1f5973f16bb0e9354893c1a32e60c1ba8f295abf036ab754dd03377bd5b3c
    figseir_Speak_k2_noname.pdf: 8dfc229a039464961a6eb15b05b4dcce1e1208012f6d312c1e2ea85cadad7e31
    figseir_Susc_k2_noname.pdf: 75b99e57bd930d7e8059b0f5c8cda80f4dddd99eee02e8b8d86f67eddd88f783
    figseir_Hdel_k2_noname.pdf: 03161251a984041aaebebf1513e8ba3a6d83cdc3d8c0227829b3e14f782f8b2e
    figseir_Hdel_k2D_noname.pdf: 633e80152838d4bf6040dd2f218acb18eca15ebf3a311d2141c98863d19a5cf3
    figseir_Hlong_k2D_noname.pdf: aedaec9c69b131f0e3615de039c4e9b17509bc4e18d99921dea3670634e5e3aa
    figseir_Hlong_k2Dtot_noname.pdf: 99bb294e7de6eb990f63b69c0d298f726e12a5f7a0bd8191c4194358a0e578ad
    figseir_phase2_noname.pdf: d21a4e856320224cd3690b3ae04f0241fab6d8d597294076eb108d7532595617
    figseir_phase2_statefix_noname.pdf: 2a11dd7d353b9c274af1f0a8cc700e4c115efa98769175a30508d7a86de7f603
    figseir_phase2_state_noname.pdf: 282ddd5bb77e86b27104afb4639bba5cfff86dfcb74bf58c996d88610d7823e5
