order: 3
authors: Sokolov and Voloshinov
title: "Covid-19: From Limit Cycle to Stable Focus"
reference: Mathematics 11(14), 3226 (2023)
doi: 10.20944/preprints202306.2003.v1
given:
  model.immunity_days: 200
  calibration.second_threshold: 3.5
  orbits.r0_low: 1.1
  orbits.r0_cycle: 1.3
  orbits.r0_high: 16
  forecast_a.start: "2022-04-27"
  forecast_a.r0: 2.7
  forecast_b.start: "2022-09-06"
  forecast_b.r0: 15.6
  reconstruction.height: 15000
findings: {findings.json: []}
pictures:
  fig1:
    title: Two forecasts for Moscow
    caption: >-
      Detected cases a day. Up to the yellow line, the red curve is the smoothed count known on that date; after
      it, the model runs on with R0 fixed. (a) At the lower R0 the waves go on. (b) At the higher R0 they die
      away around a steady level.
    tables: [sokolov/rates.csv, sokolov/forecasts.csv]
    datasets: [moscow]
    parameters: [sokolov.model, sokolov.forecast_a, sokolov.forecast_b, sokolov.reconstruction]
    departures:
      - This is a reconstruction with the reduced model, on weekly counts. The authors' full model is published elsewhere.
      - The detected share is identified from the counts known at each start, so that R0 ends at the paper's value.
      - Imported cases are fitted to the paper's height of the waves in (a), and (b) has the same number.
  fig2:
    title: Infectivity and immunity
    caption: >-
      (a) When an infected person passes the infection on. (b) The share of people who are still immune, with
      the curve of the authors' 2021 model in grey.
    tables: [sokolov/curves.csv]
    facts: [sokolov/model.json]
    parameters: [sokolov.model, sokolov.calibration, sokolov.curve_2021]
    departures:
      - The paper tabulates neither curve. Infectivity and the 2021 curve are model-made estimates from plots of the authors' 2021 model.
      - Our immunity curve is a smooth step at the paper's 200 days, with its spread fitted to point 2.
  fig3:
    title: Stability against R0
    caption: >-
      The rate at which a small disturbance of the equilibrium grows or decays. The equilibrium is unstable
      between points 1 and 2. The curve has corners where another root takes the lead.
    tables: [sokolov/stability.csv, sokolov/thresholds.csv]
    parameters: [sokolov.model, sokolov.calibration, sokolov.stability]
    departures:
      - Today's sums give tomorrow's infections, which is one day off the printed Eq. (8). The claims show both readings.
      - Point 2 is calibrated, and so is not a result.
  fig4:
    title: The bifurcation diagram
    caption: >-
      New infections a day at the equilibrium of Eq. (4). The dashed part, between points 1 and 2, is unstable.
    tables: [sokolov/stability.csv, sokolov/thresholds.csv]
    parameters: [sokolov.model, sokolov.calibration, sokolov.stability]
    departures: ["Point 2 is calibrated, and so is not a result."]
  fig5:
    title: The phase plane
    caption: >-
      (a) The equilibria lie on a line. Below point 1 and above point 2 a disturbed run spirals back in (blue).
      Between them it spirals out to a limit cycle (red). (b, c) The two spirals, enlarged.
    tables: [sokolov/orbits.csv, sokolov/stability.csv, sokolov/thresholds.csv]
    parameters: [sokolov.model, sokolov.orbits]
    departures:
      - The paper gives no starts. Ours are near the equilibrium, and their first 20 days are not drawn.
      - B is capped at the number of susceptible people.
  second_threshold:
    beside: fig3
    title: The second threshold against the spread of immunity
    caption: >-
      The edge of stability. A day or two in the spread moves point 2 a long way, and where the edge bends back,
      one spread has several thresholds.
    tables: [sokolov/spreads.csv, sokolov/thresholds.csv]
  two_outcomes:
    beside: fig5
    title: Two outcomes at one R0
    caption: >-
      (a) With the same parameters, a start near the equilibrium stays there, and a start from a few cases ends
      in large waves. (b) The large cycle goes on growing past point 2.
    tables: [sokolov/two_starts.csv, sokolov/outcomes.csv]
  hindsight:
    title: The forecasts in hindsight
    caption: >-
      The two reconstructed forecasts, and one that keeps the last known week, against what Moscow reported up
      to April 2024.
    tables: [sokolov/rates.csv, sokolov/forecasts.csv, sokolov/scores.csv]
    facts: [sokolov/forecasts.json, sokolov/scores.csv]
    datasets: [moscow]
    parameters: [sokolov.forecast_a, sokolov.forecast_b, sokolov.reconstruction]
