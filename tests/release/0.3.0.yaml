python:
  epiwaves:
    Analysis: cleaned found options notes=
    CaseSeries: region counts cumulative= cadence= notes= kind= unit= spans= warnings= alerts= ceiling= issues=
    Comparison: contest options notes=
    Dial: parameter low high meaning= others= cause=
    EpiwavesError: ''
    Forecast: ensemble options notes=
    InputError: ''
    Model: '* until='
    Simulation: model trajectory peaks regime period eigenvalue equilibrium warnings
    Sweep: model swept table
    WhatIf: paper conclusion holds because measures premises stated values warnings=
    analyze: source region= **
    compare: source region= **
    forecast: source region= **
    read_series: path region= **
    simulate: model **
    sweep: model * cores= progress= **
    what_if: paper **
  epiwaves.aliases:
    today: name
    install: ''
  epiwaves.analysis:
    summary_table: summaries
    write_analysis: analysis folder * pdf=
    write_summary: summaries folder
    Analysis: cleaned found options notes=
    Analysis.plot: self
    Analysis.region: null
    Analysis.kind: null
    Analysis.total: null
    Analysis.major_interval: null
    Analysis.cycles: null
    Analysis.wavelet: null
    Analysis.intervals: null
    Analysis.mean_interval: null
    Analysis.warnings: null
    Analysis.headline: null
    Analysis.remarks: null
    Analysis.daily: null
    Analysis.waves: null
    Analysis.models: null
    Analysis.spectra: null
    Analysis.summary: self
    Failure: region message
    Failure.summary: self
    analyze: source region= **
    analyze_regions: cases regions= options=
  epiwaves.analysis.comparison:
    Comparison: contest options notes=
    Comparison.region: null
    Comparison.plausible: null
    Comparison.seasonal: null
    Comparison.verdict: null
    Comparison.warnings: null
    Comparison.scores: null
    Comparison.parameters: null
    Comparison.fits: null
    Comparison.past_forecasts: null
    Comparison.plot: self candidate=
    Comparison.summary: self
    compare: source region= **
    compare_series: series options
    assumptions: options
    score_rows: comparison
    draw_comparison: comparison candidate *
  epiwaves.analysis.fit_outputs:
    write_comparison: comparison folder * pdf=
    write_forecast: result folder * pdf=
    write_index: title key summaries folder
  epiwaves.analysis.fit_text:
    trial: comparison
    parameter_rows: comparison candidate
    record_rows: result
    describe_comparison: comparison
    describe_forecast: result
  epiwaves.analysis.forecast_runs:
    JointRun: hub= as_of= found= submitted=
    JointRun.examine: self cases names options
    JointRun.finish: self out
  epiwaves.analysis.forecasts:
    Forecast: ensemble options notes=
    Forecast.steps: null
    Forecast.region: null
    Forecast.quantiles: null
    Forecast.table: null
    Forecast.hub_table: null
    Forecast.record: null
    Forecast.weights: null
    Forecast.headline: null
    Forecast.past_skill: null
    Forecast.alerts: null
    Forecast.warnings: null
    Forecast.plot: self
    Forecast.summary: self
    forecast: source region= **
    forecast_series: series options
    forecast_together: names read options
    forecast_rows: result
    draw_forecast: result *
  epiwaves.analysis.hubs:
    Round: id date due target fixed task_ids output
    Round.weeks: self last
    Hub: rounds model_id file_format names
    Hub.next_round: self last today
    read_hub: place target model_id
    locations: hub round_ cases
    submission: round_ forecasts
    write_submission: hub round_ table folder
  epiwaves.analysis.outputs:
    write_analysis: analysis folder * pdf=
    write_result: result template folder **
    write_page: template folder **
    summary_table: summaries
    write_summary: summaries folder
  epiwaves.analysis.result:
    Failure: region message
    Failure.summary: self
    Spectra: dates plain smoothed time_window lag_window
    Spectra.table: null
    Analysis: cleaned found options notes=
    Analysis.plot: self
    Analysis.region: null
    Analysis.kind: null
    Analysis.total: null
    Analysis.major_interval: null
    Analysis.cycles: null
    Analysis.wavelet: null
    Analysis.intervals: null
    Analysis.mean_interval: null
    Analysis.warnings: null
    Analysis.headline: null
    Analysis.remarks: null
    Analysis.daily: null
    Analysis.waves: null
    Analysis.models: null
    Analysis.spectra: null
    Analysis.summary: self
    iso_date: day
    significant: value digits=
  epiwaves.analysis.sentences:
    headline: found
    remarks: cleaned found cycles
    doubts: cleaned found
    is_yearly: found
    may_be_covid: found
  epiwaves.analysis.sources:
    analyze: source region= **
    series_and_options: source region kind options
    analyze_regions: cases regions= options=
    analyze_series: series options
  epiwaves.analysis.text:
    title: analysis
    name_of: steps
    unit_of: steps
    wave_table: analysis
    unit: analysis
    units: analysis
    model_rows: analysis
    model_caveat: analysis
    extent: analysis
    wave_rows: analysis
    describe: analysis
    one_line: result width
    alerted: alerts
    section: title sentences
    aligned: rows left=
    wrapped: sentence lead=
  epiwaves.cli:
    main: arguments=
  epiwaves.cli.analyze: {}
  epiwaves.cli.models:
    assigned: assignments
  epiwaves.cli.pipeline: {}
  epiwaves.cli.review: {}
  epiwaves.cli.series_command:
    Task: examine describe headline failure write write_all together= finish=
    Task.finish: out
    series_command: kind example *
  epiwaves.dynamics: {}
  epiwaves.dynamics.grids:
    Grid: model axes fixed
    Grid.of: name parameters
    Grid.size: null
    Grid.at: self point
    Grid.points: self indices
    Grid.chunk: self index count
  epiwaves.dynamics.matching:
    Match: model parameter value regime sentence
    match_interval: days models=
    unmatched: ''
  epiwaves.dynamics.simulation:
    Simulation: model trajectory peaks regime period eigenvalue equilibrium warnings
    Simulation.plot: self
    Simulation.summary: self
    simulate: model **
  epiwaves.dynamics.sweeps:
    Sweep: model swept table
    Sweep.plot: self
    sweep: model * cores= progress= **
    evaluate: grid indices cores= progress=
  epiwaves.examples: {}
  epiwaves.examples.recipe:
    write_example: ''
    write_waning_example: ''
  epiwaves.fitting: {}
  epiwaves.fitting.candidates:
    Prior: usual doubt low high meaning
    Candidate: model seasonal=
    Candidate.mechanism: null
    Candidate.name: null
    Candidate.title: null
    Candidate.priors: null
    Candidate.harmonics: self steps
    yearly_waves: years harmonics
    Problem: candidate steps generation_days
    Problem.systems: self points count
  epiwaves.fitting.compiled: {}
  epiwaves.fitting.compiled.forms:
    advance: form z p season supply h count
  epiwaves.fitting.compiled.kalman:
    Systems: form size length substeps counted rates noise season supply returns unknown start spread
    Track: states covariances scales books infected expected
    run_filter: s logs alike surprises variances track
    run_on: s track origins starts shocks paths
  epiwaves.fitting.compiled.outbreaks:
    sir_outbreak: rho gamma inflow stages immunity_days imports I k variant new
    blob_outbreak: beta gamma kappa zeta chi imports I k variant new
  epiwaves.fitting.contest:
    Entrant: candidate rolled quantiles scores score= behind=
    Entrant.plausible: null
    Entrant.parameters: null
    Contest: steps first reach entrants flat_scores beats_flat
    Contest.plausible: null
    Contest.seasonal: null
    Contest.verdict: null
    Contest.table: null
    Contest.best_of: self mechanism
    hold_contest: series options
    judge_contest: steps first rolled
  epiwaves.fitting.controls:
    Control: series immunity_days=
    control_series: truth rng weeks= transmission_noise= reporting_noise= detection_drift= noise_days= variant=
  epiwaves.fitting.ensemble:
    Ensemble: steps quantiles weights members
    weekly_steps: series options
    combine: series options
    combine_regions: regions options
  epiwaves.fitting.estimation:
    Estimate: problem point cost information rivals=
    filtered: systems logs alike=
    estimate: problem rng hints=
    project: fit logs origins draws
  epiwaves.fitting.fit_options:
    FitOptions: '* generation_days= seed='
    CompareOptions: '* generation_days= seed= reach_weeks='
    ForecastOptions: '* generation_days= seed= weeks= mechanism= incomplete_weeks='
  epiwaves.fitting.following:
    Followed: level growth variance doubt
    counting_variance: logs
    follow: logs counted borne_out
  epiwaves.fitting.parameters:
    Parameter: name value low high pinned meaning
    parameters_of: fit
  epiwaves.fitting.plausibility:
    departure: steps median
    falling_away: steps
  epiwaves.fitting.ranges:
    as_values: logs steps
    within_reach: logs steps
    lopsided: logs
    with_begun_week: logs steps
  epiwaves.fitting.regression:
    regress: regions reach
  epiwaves.fitting.rolling:
    Rolled: centres spreads fit= failures=
    outcomes: logs reach
    roll: steps first reach generation_days seed candidates= final=
    flat: steps reach
    past_mean: values fading assumed= usual=
    quantiles_of: rolled steps freedom= trust=
  epiwaves.fitting.scores:
    wis: quantiles truth
    within: quantiles truth places
    margin: series reach
    relative: scores others reach
  epiwaves.jobs: {}
  epiwaves.jobs.checks:
    like: model name
    several: kind least=
    span: low high
    section_of: model= names= **
    require_valid: key model values
  epiwaves.jobs.findings:
    collect: find
    nth: values index
    mean: values
    variation: values
    exponent: x y
  epiwaves.jobs.job:
    Job: inputs outputs settings threads
    Job.has: self name suffix=
    Job.table: self name
    Job.counts: self name
    Job.dataset: self name
    Job.values: self name
    Job.write_table: self name table
    Job.write_values: self name values
    run: main
  epiwaves.jobs.picture:
    run_drawing: draw
  epiwaves.models:
    names: ''
    load: name
  epiwaves.models.cluster:
    Cluster: '* until= rho= epsilon= i0='
    Cluster.start: self
    Cluster.rates: t y p
    Cluster.infections: t y p
    Cluster.equilibrium: self
    Cluster.root: self
    Cluster.longest_run: self
    Cluster.caveats: self run
    Cluster.outburst: self times
    inflow_for: rho period
    MODEL: '* until= rho= epsilon= i0='
    MODEL.start: self
    MODEL.rates: t y p
    MODEL.infections: t y p
    MODEL.equilibrium: self
    MODEL.root: self
    MODEL.longest_run: self
    MODEL.caveats: self run
    MODEL.outburst: self times
  epiwaves.models.core: {}
  epiwaves.models.core.behaviour:
    Behaviour: regime period root warnings= cycle=
    Runnable: '* **'
    Runnable.until: null
    Runnable.root: self
    Runnable.cycle: self
    Runnable.longest_run: self
    Runnable.first_peaks: self count tolerance by
    behaviour_of: model
  epiwaves.models.core.callbacks:
    WithRates: '* **'
    WithRates.rates: t y p
    callback: model size
  epiwaves.models.core.equations:
    follow_rates: model state start length times record step
  epiwaves.models.core.interface:
    Dial: parameter low high meaning= others= cause=
    Model: '* until='
    Model.start: self
    Model.rates: t y p
    Model.infections: t y p
    Model.equilibrium: self
    Model.root: self
    Model.longest_run: self
    Model.caveats: self run
    Model.but: self **
    Model.follow: self state start length times record step=
    Model.integrate: self until record keep step=
    Model.states: self times state= start=
    Model.incidence: self times state= start=
    Model.run: self
    Model.first_peaks: self count tolerance= by=
    Model.cycle: self
    Model.growth: self
    Model.behaviour: self
    ln_infected: state
    below_one_person: level what
  epiwaves.models.core.jit:
    JitFunction: function options
    JitFunction.compiled: null
    jit: '**'
    movable: function shared=
    cached_in_our_folder: shared=
    mending_the_cache: call shared=
  epiwaves.models.core.peaks:
    new_record: capacity tolerance
    offer_peak: state time level
    record_level: state peaks level
    Run: peak_times peak_levels trough_levels lowest_level repeats columns
    Run.of: state peaks columns
    Run.peak_heights: null
    Cycle: period height peaks settled
    final_cycle: run
  epiwaves.models.core.roots:
    dominant: roots
    eigenvalues: rates point
    crossings: function grid
    polynomial_roots: coefficients
  epiwaves.models.core.solver:
    solve: rates adjust y parameters until fixed_step times samples state peaks
    sample_times: until spacing
    require: solved model
  epiwaves.models.memory:
    Memory: '* until= alpha= xi= rho= i0='
    Memory.tau0: null
    Memory.with_tau0: self tau0
    Memory.kernel: self times
    Memory.longest_run: self
    Memory.start: self
    Memory.infections: t y p
    Memory.run: self
    Memory.integrate: self until record keep step=
    Memory.follow: self state start length times record step=
    Memory.equilibrium: self
    Memory.root: self
    MODEL: '* until= alpha= xi= rho= i0='
    MODEL.tau0: null
    MODEL.with_tau0: self tau0
    MODEL.kernel: self times
    MODEL.longest_run: self
    MODEL.start: self
    MODEL.infections: t y p
    MODEL.run: self
    MODEL.integrate: self until record keep step=
    MODEL.follow: self state start length times record step=
    MODEL.equilibrium: self
    MODEL.root: self
  epiwaves.models.renewal:
    Renewal: '* until= r0= immunity_days= immunity_spread= population= i0= kick= reading= steps_per_day= infectivity=
      immunity_curve= immunity_limit='
    Renewal.b: self
    Renewal.f_imm: self
    Renewal.equilibrium: self
    Renewal.polynomial: self
    Renewal.roots: self
    Renewal.root: self
    Renewal.thresholds: self lowest= highest=
    Renewal.longest_run: self
    Renewal.cycle: self
    Renewal.start: self
    Renewal.integrate: self until record keep step=
    Renewal.follow: self state start length times record step=
    Renewal.incidence: self times state= start=
    Renewal.continue_from: self past until record imports= keep=
    Renewal.caveats: self run
    MODEL: '* until= r0= immunity_days= immunity_spread= population= i0= kick= reading= steps_per_day= infectivity=
      immunity_curve= immunity_limit='
    MODEL.b: self
    MODEL.f_imm: self
    MODEL.equilibrium: self
    MODEL.polynomial: self
    MODEL.roots: self
    MODEL.root: self
    MODEL.thresholds: self lowest= highest=
    MODEL.longest_run: self
    MODEL.cycle: self
    MODEL.start: self
    MODEL.integrate: self until record keep step=
    MODEL.follow: self state start length times record step=
    MODEL.incidence: self times state= start=
    MODEL.continue_from: self past until record imports= keep=
    MODEL.caveats: self run
  epiwaves.models.sbigr:
    Sbigr: '* until= beta= gamma= kappa= zeta= chi= i0= population='
    Sbigr.equations: self S B I G R
    Sbigr.start: self
    Sbigr.rates: t y p
    Sbigr.incidence: self times state= start=
    Sbigr.follow: self state start length times record step=
    Sbigr.equilibrium: self
    Sbigr.root: self
    Sbigr.reduced_fixed_point: self
    Sbigr.reduced_eigenvalues: self
    Sbigr.behaviour: self
    Sbigr.caveats: self run
    MODEL: '* until= beta= gamma= kappa= zeta= chi= i0= population='
    MODEL.equations: self S B I G R
    MODEL.start: self
    MODEL.rates: t y p
    MODEL.incidence: self times state= start=
    MODEL.follow: self state start length times record step=
    MODEL.equilibrium: self
    MODEL.root: self
    MODEL.reduced_fixed_point: self
    MODEL.reduced_eigenvalues: self
    MODEL.behaviour: self
    MODEL.caveats: self run
  epiwaves.papers: {}
  epiwaves.papers.bursts:
    blob_premises: model
    blob_model: stated premises
    clear_waves: model
    reports_from_first_peak: south_africa
    against_reports: title model reports
  epiwaves.papers.forecasting:
    Detection: early midpoint width_days
    Detection.shares: self dates late
    Reconstruction: table share midpoint peak_days
    daily_rates: counts
    known_curve: rates start smoothing_days
    reconstruct: model cases detection imports days
  epiwaves.papers.stages:
    Stages: region total early late
    Stages.ratio: null
    Stages.qualifies: self min_cases min_intervals
    stage_intervals: peaks divide
    measure: series divide
    stages_of: region cleaned divide options=
    ratio_summary: ratios rng draws
  epiwaves.plots: {}
  epiwaves.plots.fans:
    draw_fan: ax table labelled= colour=
    plot_fan: region unit observed table *
    plot_past_forecasts: title unit fit past *
  epiwaves.plots.runs:
    plot_run: simulation *
    plot_sweep: model swept table
  epiwaves.plots.series:
    plot_waves: region daily waves * level= open_peaks=
    plot_spectra: region dates panels waves *
    plot_reports: region unit values
  epiwaves.plots.skill:
    plot_scores: region scores *
    draw_scores: ax scores ticks=
    score_key: fig
  epiwaves.plots.style:
    styled: ''
    figure: height= width=
    save: fig * dpi=
    pale_ramp: count
    literal: text
    one_line_title: text
    date_axis: ax most=
    count_axis: ax
    legend_above: fig columns **
    legend_below: fig columns **
    credit: fig text
  epiwaves.plots.wavelet:
    plot_wavelet: region wavelet *
  epiwaves.reading:
    ReadOptions: '* date_column= value_column= region_column= sheet= encoding= separator= decimal= thousands= missing=
      date_order= layout= counts= cadence= date_marks= repeats= header_row= where= kind= weeks= start_date= member=
      as_of='
    open_cases: path options=
    read_series: path region= **
  epiwaves.reading.formats: {}
  epiwaves.reading.formats.delimited:
    open_text: source options notes
  epiwaves.reading.formats.records:
    cell_text: value
    numbered: rows
    pandas_rows: table
    parquet_rows: source
    json_rows: source
  epiwaves.reading.formats.text_grids:
    TextGrid: rows separator options notes
    open_grids: source options
    pandas_grid: table options alone
  epiwaves.reading.formats.workbook:
    open_sheets: source wanted
  epiwaves.reading.meaning: {}
  epiwaves.reading.meaning.catalogue:
    CaseFile: homes notes default= aliases= parts=
    CaseFile.find: self region=
    CaseFile.series: self region=
    catalogue_of: sheet unnamed=
  epiwaves.reading.meaning.counts:
    only_rises: values
    are_mixed: name series
    check: values cumulative notes
    is_cumulative: name usual series notes alerts=
    why_level: about values cadence
    ceiling_of: about values
  epiwaves.reading.meaning.issues:
    latest: draft
    history: draft days ends
  epiwaves.reading.meaning.periods:
    find_cadence: days cumulative
    find_marks: days cadence column cumulative
    last_days: days cadence marks
    coarser: days index cadence marks notes
    cadence_of_spans: spans
    why_rolling: index spans
    without_overlaps: draft notes
    cadence_note: cadence marks
  epiwaves.reading.meaning.restarts:
    from_shared_starts: draft
    carried_on: totals period notes
  epiwaves.reading.meaning.sheet:
    Sheet: layout options cumulative notes mixed= alerts=
    Sheet.series: self region
    interpret: layout options notes
  epiwaves.reading.meaning.slips:
    without_codes: draft
    with_years_mended: draft
  epiwaves.reading.notation: {}
  epiwaves.reading.notation.cells: {}
  epiwaves.reading.notation.numbers:
    is_missing: cell
    looks_numeric: cell
    Numbers: columns separator options notes
    Numbers.read: self cells
  epiwaves.reading.notation.spellings:
    Spelling: form a b c=
    spell: cell
    spell_number: cell
  epiwaves.reading.notation.words:
    tidy: text
    fold: text
    key: name
    vocabulary: words
    quoted_names: names most=
    quote: text
    locate: wanted names what option
    is_total: cell
    is_whole: cell
    names_a_level: name
    names_a_concentration: name
  epiwaves.reading.options:
    ReadOptions: '* date_column= value_column= region_column= sheet= encoding= separator= decimal= thousands= missing=
      date_order= layout= counts= cadence= date_marks= repeats= header_row= where= kind= weeks= start_date= member=
      as_of='
    checked_options: '**'
    reading_names: kind
    split_options: kind options
  epiwaves.reading.reader:
    open_file: path options only=
    read_sheet: rows separator options notes
    open_pandas: table options
  epiwaves.reading.selection: {}
  epiwaves.reading.selection.columns:
    find_dates: table wanted
    dated_columns: table
    find_starts: table ends
    find_issues: table when
    date_cells: table columns
    countable: table taken
    find_counts: table candidates may_be_wide
  epiwaves.reading.selection.grouping:
    by_column: grid days issues=
    by_region: grid days row_days named free known options notes starts= issues=
  epiwaves.reading.selection.known:
    Known: title= date= value= region= province= counts= where= also= blank_is_zero= date_order= options=
    Known.columns: null
    recognise: names
  epiwaves.reading.selection.layouts:
    lay_out: table options notes
  epiwaves.reading.selection.line_lists:
    is_line_list: table
    count_cases: table options notes
  epiwaves.reading.selection.raw_series:
    RawSeries: days values lines note fault= provinces= hint= no_sum= about= starts= warnings= issues=
    RawSeries.keep: self rows
    Layout: drafts period date_name= value_name= usual_counts= default= aliases= blank_is_zero=
    merge: draft repeats cumulative notes
  epiwaves.reading.selection.regions:
    Labels: names codes
    Labels.groups: self
    label: cells
    repeats: days *
    whole_of: names
    given_regions: table wanted
    aliases: table free groups
    named_regions: table free
    dividing_column: table free days codes
    label_rows: table columns days notes
    provinces_used: provinces
  epiwaves.reading.selection.rows:
    filter_rows: table known options notes
    rows_with_dates: grid written dated notes
    undated_rows: grid written
    rows_with_regions: grid named notes
  epiwaves.reading.selection.strata:
    Strata: table free days
    Strata.explain: self rows
  epiwaves.reading.tables: {}
  epiwaves.reading.tables.calendars:
    local_midnights: cells notes
    weeks_own_years: cells notes
  epiwaves.reading.tables.count_cells:
    CountCells: table columns values row_faults
    CountCells.read: table columns options notes
    CountCells.keep: self rows
    CountCells.fault: self rows place=
  epiwaves.reading.tables.dates:
    Dates: days period=
    show: day
    read_dates: cells name options notes usual=
    fill: days cadence=
    are_numeric_dates: cells
  epiwaves.reading.tables.header:
    date_columns: names
    find_header: rows
  epiwaves.reading.tables.limits:
    at_half_the_limit: cells values numbers missing notes
  epiwaves.reading.tables.table:
    NoTable: ''
    Table: names separator lines overlong _chunks _kept _cut= _shares=
    Table.cells: self column
    Table.cell: self row column
    Table.keep: self rows
    Table.locate: self wanted option
    Table.share: self column of
    Table.holds_percents: self column
    Table.is_empty: self column
    build_table: rows separator options notes
  epiwaves.reading.tables.time_axes:
    axis_of: cells name
    spell_axis: cells name start notes
  epiwaves.reading.unpacking: {}
  epiwaves.reading.unpacking.encoding:
    find_encoding: source notes
  epiwaves.reading.unpacking.source:
    Source: path gzipped head= member=
    Source.is_zip: null
    Source.format: null
    Source.open: self
    Source.seekable: self
    damage_reported: source what
    inspect: path member=
    check_size: path size
  epiwaves.review: {}
  epiwaves.review.answers:
    Answer: answer because brief
    Check: supports text
    Check.word: null
    Check.sentence: null
    reproduces: conclusion
    robust: varied
    failing: premise
    replicates: checks waiting=
  epiwaves.review.arguments:
    Judgement: holds because measures=
    ConclusionTest: '* **'
    ConclusionTest.stated: self
    ConclusionTest.judge: self premises
    Case: '* label premises'
    Outline: '* reads premises datasets= cases='
    read_outline: folder
    Argument: folder settings counts
    Argument.all_cases: null
    Argument.read: self given
    Argument.judge: self changes
    sections_read: folder
  epiwaves.review.charts:
    Line: label x y observed= style=
    Chart: title x_label y_label lines caption=
  epiwaves.review.claims:
    Claim: place figure statement published measure test datasets= plot= headline= restates= arithmetic= unpublished=
      note= explanation= by_construction=
    Claim.wordings: null
    Claim.counted: null
    Claim.holds: self values
    Finding: values computed evidence= note= calibrated= choices= facts=
    Fit: how to choices=
    Alternative: choice setting values flips
    Entry: id claim finding fits=
    Entry.paper: null
    Entry.counted: null
    Entry.verdict: null
    Entry.leans_on: null
    Entry.explanation: null
    Entry.cause: null
    Entry.computed: null
    Entry.tolerance: null
    Entry.gist: null
    Entry.needs: null
    Entry.evidence: null
    Entry.alternatives: null
    Entry.range: null
    Entry.flips: null
    Entry.row: self
  epiwaves.review.conclusions:
    Conclusion: statement rests_on entries holds=
    Conclusion.grounds: null
    Conclusion.verdict: null
    Conclusion.standing: null
    Conclusion.findings: null
  epiwaves.review.datasets:
    DamagedDatasetError: ''
    Dataset: title repository commit path sha256 credit licence address=
    Dataset.is_local: null
    Dataset.file_name: null
    Dataset.url: null
    Dataset.is_in: self folder
    Dataset.cache: self folder=
    Dataset.require: self folder
    read_sources: path
  epiwaves.review.downloads:
    UnavailableError: ''
    without_password: text
    fetch: dataset folder mirror= timeout= retries= progress=
    why_unavailable: dataset mirror= timeout=
  epiwaves.review.explanations:
    Explanation: verdict text provided= cause= gist= reply= answer=
    Explanation.given: self verdict facts
  epiwaves.review.formulas:
    spelt_out: text
    typeset: text
  epiwaves.review.premises:
    Premise: '* label origin source unit= kind= range= options= limits= measured= measured_for= elsewhere='
    Premise.reaching: self stated
    Premise.allowed: null
    Premise.plausible: null
    Premise.amount: self value
    Premise.read: self name given
    shown: value digits=
  epiwaves.review.robustness:
    stretches: holds low high stated steps
    one_at_a_time: argument name steps
    combinations: premises count
    vary: argument steps samples
  epiwaves.review.sliders:
    stops_of: premise marked tipping steps
    explore: argument tipping charts steps together
  epiwaves.review.tidy:
    new_cases: series
  epiwaves.review.tolerances:
    Tolerance: low high rule
    Tolerance.holds: self value
    tolerance: wording
    number: value digits=
    listed: values digits=
    in_words: items
  epiwaves.review.verdicts: {}
  epiwaves.review.verification:
    Differences: compared moved
    differences: ours theirs tolerance=
  epiwaves.review.what_if:
    WhatIf: paper conclusion holds because measures premises stated values warnings=
    WhatIf.headline: null
    WhatIf.summary: self
    what_if: paper **
  epiwaves.series: {}
  epiwaves.series.cases:
    CaseSeries: region counts cumulative= cadence= notes= kind= unit= spans= warnings= alerts= ceiling= issues=
    CaseSeries.plot: self
    CaseSeries.table: null
    CaseSeries.up_to: self last
  epiwaves.series.cleaning:
    Cleaned: region cadence start end total dates reported cases estimated repairs ledger kind= unit= alerts=
    Cleaned.coarse: null
    Cleaned.daily: null
    clean: series
  epiwaves.series.lapses:
    falls_into_lapse: curve top base notch
    join_notched: curve hills notch
    lapses_of: curve cases noise hills options
    bridged: curve lapses
  epiwaves.series.noise:
    Noise: case scatter damping
    Noise.variance: self curve
    Noise.is_noisier: self day other
    Noise.errors: self curve peaks troughs
    estimate_noise: ledger cases curve window
  epiwaves.series.peak_detection:
    DetectedPeaks: closed open lone
    detect_peaks: cleaned curve noise window options
    troughs_between: curve tops
  epiwaves.series.prominence:
    prominent_peaks: curve threshold floor=
  epiwaves.series.repairs: {}
  epiwaves.series.repairs.backlogs:
    undo_corrections: ledger cumulative
    even_out_weeks: ledger lows
    spread_backlogs: ledger
    stray_reports: ledger places days
  epiwaves.series.repairs.level_values:
    settle_level: ledger
  epiwaves.series.repairs.reports:
    ReportLedger: first known span amount unit case sentences= stated= level= unplaced= voided=
    ReportLedger.knee: null
    ReportLedger.stated_reports: null
    ReportLedger.rate: null
    ReportLedger.last_days: null
    ReportLedger.date: self day
    ReportLedger.dates: self first last
    ReportLedger.forget: self reports days
    ReportLedger.drop: self reports
    ReportLedger.tell_gaps: self firsts lasts what kind
    ReportLedger.tell: self days sizes sentence kind
    open_ledger: series
    neighbours: values reach= of=
    usual_scatter: ledger reports
    count_text: value
  epiwaves.series.repairs.silences:
    settle_gaps: ledger
    settle_zeros: ledger
    tell_pooled: ledger
    settle_sudden_zeros: values case
  epiwaves.series.repairs.zero_runs:
    ZeroRuns: amount span ends reach before after amid_flow flowing_at_end
    ZeroRuns.of: ledger
    Reading: covers lost
    read_zeros: runs ledger
  epiwaves.series.reporting:
    report: expected_daily rng * start= scatter= weekend= backlogs= weekly_from= cumulative= region=
  epiwaves.series.revisions:
    completed: series
  epiwaves.series.smoothing:
    working_days: counts days=
    lowess_curve: counts window iterations=
  epiwaves.series.spectra:
    Spectrum: times frequencies power
    analytic: signal
    wigner_ville: signal * max_frequency= times=
    smoothed_wigner_ville: signal * time_window lag_window max_frequency= times=
    has_tftb: ''
    tftb_wigner_ville: signal * max_frequency=
  epiwaves.series.steps:
    Steps: region dates values days= kind= unit= offset= warnings= alerts= ceiling= begun= borne_out=
    Steps.logs: null
    Steps.log: self values
    Steps.unlog: self logs
    Steps.until: self last
    Steps.count: self weeks
    Steps.weeks: self count
    Steps.first: self count
    Steps.years: self count
    in_steps: series least=
  epiwaves.series.wave_options:
    WaveOptions: '* window= prominence= significance= notch= min_height= draws= seed='
    checked_wave_options: '**'
  epiwaves.series.wave_shapes:
    WaveShape: left top right
    shapes_of: curve tops
    depth_of_top: curve hill error
    centre: curves hill depth
    peak_day: curve hill depth
    start_and_end: curve hill after
    date_errors: curve noise window peaks options
  epiwaves.series.wavelets:
    Rhythm: days start end swing
    Wavelet: dates periods amplitude excess cone cycles
    Wavelet.table: null
    wavelet_spectrum: cleaned
  epiwaves.series.waves:
    Wave: start peak end height size peak_range= minor= side= begun_before=
    Waves: curve window waves intervals mean_interval_range= open_waves= lapses= lone_peaks=
    Waves.peaks: null
    Waves.mean_interval: null
    Waves.major_interval: null
    peak_dates: cleaned options=
    find_waves: cleaned options= * uncertainty=
  epiwaves.series.weekdays:
    Begun: days cases share
    begun_week: days count
    rises_borne_out: days
  epiwaves.series.windows:
    hann: width
    convolve: values weights
    smooth: values width
  epiwaves.support: {}
  epiwaves.support.capitals:
    capitalised: text
  epiwaves.support.display:
    brief: sentence table
    plotted: name * **
  epiwaves.support.errors:
    EpiwavesError: ''
    InputError: ''
    WriteError: ''
    suggest: word known
  epiwaves.support.files:
    atomic: path
    check_writable: path
    write_text: text path
    write_table: table path
    portable_name: name
    read_yaml: path
    sha256: path
  epiwaves.support.home:
    pipeline_folder: ''
    check_paper_name: name
    package_of: folder
    import_from: folder name
  epiwaves.support.pages:
    render: template * **
    data_uri: png
  epiwaves.support.parallel:
    available_cores: ''
    in_order: work pieces cores
  epiwaves.support.progress:
    progress_bar: wanted **
  epiwaves.support.validation:
    Checked: ''
    Checked.checked: values
    Checked.from_file: path
    fields_by_option: kind
    checked_flags: kind options
    read_entries: path kind
  epiwaves.support.version: {}
flags:
  analyze: file --region --all-regions --example --json --out --weeks --window --prominence --significance --notch
    --min-height --draws --seed --date-column --value-column --region-column --sheet --encoding --separator --decimal
    --thousands --missing --date-order --layout --counts --cadence --date-marks --repeats --header-row --where --kind
    --numbered-weeks --start-date --member --as-of
  compare: file --region --all-regions --example --json --out --weeks --generation-days --seed --reach-weeks --date-column
    --value-column --region-column --sheet --encoding --separator --decimal --thousands --missing --date-order --layout
    --counts --cadence --date-marks --repeats --header-row --where --kind --numbered-weeks --start-date --member
    --as-of
  forecast: file --region --all-regions --example --json --out --weeks --hub --target --model-id --generation-days
    --seed --weeks-ahead --mechanism --incomplete-weeks --date-column --value-column --region-column --sheet --encoding
    --separator --decimal --thousands --missing --date-order --layout --counts --cadence --date-marks --repeats
    --header-row --where --kind --numbered-weeks --start-date --member --as-of
  simulate: model assignments --json --out
  sweep: model assignments --out --cores --json
  parameters: model
  reproduce: arguments --out --configfile --paper --with-ours --slurm
  new-paper: folder
  verify: theirs ours --tolerance --json
  what-if: paper assignments --json
outputs:
  analyze:
    daily.csv: date reported covers cleaned smoothed estimated
    index.html: ''
    models.csv: model parameter value regime sentence
    printed.json: cycles cycles.days cycles.end cycles.start cycles.swing end intervals kind major_interval mean_interval
      mean_interval_range notes open_waves region remarks start total unit warnings waves waves.begun_before waves.end
      waves.height waves.minor waves.peak waves.peak_range waves.size waves.start
    spectra.pdf: ''
    spectra.png: ''
    summary.json: cycles cycles.days cycles.end cycles.start cycles.swing end intervals kind major_interval mean_interval
      mean_interval_range notes open_waves region remarks start total unit warnings waves waves.begun_before waves.end
      waves.height waves.minor waves.peak waves.peak_range waves.size waves.start
    wavelet.pdf: ''
    wavelet.png: ''
    waves.csv: wave start peak peak_low peak_high end height size interval minor
    waves.pdf: ''
    waves.png: ''
  compare:
    autoregression.png: ''
    autoregression_seasonal.png: ''
    blob.png: ''
    blob_seasonal.png: ''
    fits.csv: date observed waning waning_seasonal blob blob_seasonal autoregression autoregression_seasonal inflow
      inflow_seasonal trend trend_seasonal
    index.html: ''
    inflow.png: ''
    inflow_seasonal.png: ''
    parameters.csv: candidate name value low high pinned meaning
    past_forecasts.csv: candidate origin horizon date observed low_95 low_50 median high_50 high_95 wis flat_wis
    printed.json: candidates candidates.failed candidates.mechanism candidates.name candidates.parameters candidates.parameters.damping
      candidates.parameters.damping.pinned candidates.parameters.damping.range candidates.parameters.damping.value
      candidates.parameters.detection_drift candidates.parameters.detection_drift.pinned candidates.parameters.detection_drift.range
      candidates.parameters.detection_drift.value candidates.parameters.immunity_days candidates.parameters.immunity_days.pinned
      candidates.parameters.immunity_days.range candidates.parameters.immunity_days.value candidates.parameters.immunity_spread
      candidates.parameters.immunity_spread.pinned candidates.parameters.immunity_spread.range candidates.parameters.immunity_spread.value
      candidates.parameters.imported_share candidates.parameters.imported_share.pinned candidates.parameters.imported_share.range
      candidates.parameters.imported_share.value candidates.parameters.kappa_over_zeta candidates.parameters.kappa_over_zeta.pinned
      candidates.parameters.kappa_over_zeta.range candidates.parameters.kappa_over_zeta.value candidates.parameters.level
      candidates.parameters.level.pinned candidates.parameters.level.range candidates.parameters.level.value candidates.parameters.noise_days
      candidates.parameters.noise_days.pinned candidates.parameters.noise_days.range candidates.parameters.noise_days.value
      candidates.parameters.period_days candidates.parameters.period_days.pinned candidates.parameters.period_days.range
      candidates.parameters.period_days.value candidates.parameters.r0 candidates.parameters.r0.pinned candidates.parameters.r0.range
      candidates.parameters.r0.value candidates.parameters.recovery_days candidates.parameters.recovery_days.pinned
      candidates.parameters.recovery_days.range candidates.parameters.recovery_days.value candidates.parameters.refill_days
      candidates.parameters.refill_days.pinned candidates.parameters.refill_days.range candidates.parameters.refill_days.value
      candidates.parameters.reporting_noise candidates.parameters.reporting_noise.pinned candidates.parameters.reporting_noise.range
      candidates.parameters.reporting_noise.value candidates.parameters.seasonal_peak_day candidates.parameters.seasonal_peak_day.pinned
      candidates.parameters.seasonal_peak_day.range candidates.parameters.seasonal_peak_day.value candidates.parameters.seasonal_swing
      candidates.parameters.seasonal_swing.pinned candidates.parameters.seasonal_swing.range candidates.parameters.seasonal_swing.value
      candidates.parameters.transmission_noise candidates.parameters.transmission_noise.pinned candidates.parameters.transmission_noise.range
      candidates.parameters.transmission_noise.value candidates.parameters.zeta candidates.parameters.zeta.pinned
      candidates.parameters.zeta.range candidates.parameters.zeta.value candidates.plausible candidates.score candidates.score_range
      candidates.seasonal end first_origin generation_days notes plausible reach_weeks region seasonal start verdict
      warnings
    scores.csv: candidate title mechanism seasonal score score_low score_high behind behind_low behind_high covered
      plausible failed
    scores.pdf: ''
    scores.png: ''
    summary.json: candidates candidates.failed candidates.mechanism candidates.name candidates.parameters candidates.parameters.damping
      candidates.parameters.damping.pinned candidates.parameters.damping.range candidates.parameters.damping.value
      candidates.parameters.detection_drift candidates.parameters.detection_drift.pinned candidates.parameters.detection_drift.range
      candidates.parameters.detection_drift.value candidates.parameters.immunity_days candidates.parameters.immunity_days.pinned
      candidates.parameters.immunity_days.range candidates.parameters.immunity_days.value candidates.parameters.immunity_spread
      candidates.parameters.immunity_spread.pinned candidates.parameters.immunity_spread.range candidates.parameters.immunity_spread.value
      candidates.parameters.imported_share candidates.parameters.imported_share.pinned candidates.parameters.imported_share.range
      candidates.parameters.imported_share.value candidates.parameters.kappa_over_zeta candidates.parameters.kappa_over_zeta.pinned
      candidates.parameters.kappa_over_zeta.range candidates.parameters.kappa_over_zeta.value candidates.parameters.level
      candidates.parameters.level.pinned candidates.parameters.level.range candidates.parameters.level.value candidates.parameters.noise_days
      candidates.parameters.noise_days.pinned candidates.parameters.noise_days.range candidates.parameters.noise_days.value
      candidates.parameters.period_days candidates.parameters.period_days.pinned candidates.parameters.period_days.range
      candidates.parameters.period_days.value candidates.parameters.r0 candidates.parameters.r0.pinned candidates.parameters.r0.range
      candidates.parameters.r0.value candidates.parameters.recovery_days candidates.parameters.recovery_days.pinned
      candidates.parameters.recovery_days.range candidates.parameters.recovery_days.value candidates.parameters.refill_days
      candidates.parameters.refill_days.pinned candidates.parameters.refill_days.range candidates.parameters.refill_days.value
      candidates.parameters.reporting_noise candidates.parameters.reporting_noise.pinned candidates.parameters.reporting_noise.range
      candidates.parameters.reporting_noise.value candidates.parameters.seasonal_peak_day candidates.parameters.seasonal_peak_day.pinned
      candidates.parameters.seasonal_peak_day.range candidates.parameters.seasonal_peak_day.value candidates.parameters.seasonal_swing
      candidates.parameters.seasonal_swing.pinned candidates.parameters.seasonal_swing.range candidates.parameters.seasonal_swing.value
      candidates.parameters.transmission_noise candidates.parameters.transmission_noise.pinned candidates.parameters.transmission_noise.range
      candidates.parameters.transmission_noise.value candidates.parameters.zeta candidates.parameters.zeta.pinned
      candidates.parameters.zeta.range candidates.parameters.zeta.value candidates.plausible candidates.score candidates.score_range
      candidates.seasonal end first_origin generation_days notes plausible reach_weeks region seasonal start verdict
      warnings
    trend.png: ''
    trend_seasonal.png: ''
    waning.png: ''
    waning_seasonal.png: ''
  forecast:
    forecast.csv: reference_date target horizon location target_end_date output_type output_type_id value
    forecast.pdf: ''
    forecast.png: ''
    index.html: ''
    printed.json: alerts forecasts forecasts.date forecasts.horizon forecasts.quantiles forecasts.quantiles.0.01
      forecasts.quantiles.0.025 forecasts.quantiles.0.05 forecasts.quantiles.0.1 forecasts.quantiles.0.15 forecasts.quantiles.0.2
      forecasts.quantiles.0.25 forecasts.quantiles.0.3 forecasts.quantiles.0.35 forecasts.quantiles.0.4 forecasts.quantiles.0.45
      forecasts.quantiles.0.5 forecasts.quantiles.0.55 forecasts.quantiles.0.6 forecasts.quantiles.0.65 forecasts.quantiles.0.7
      forecasts.quantiles.0.75 forecasts.quantiles.0.8 forecasts.quantiles.0.85 forecasts.quantiles.0.9 forecasts.quantiles.0.95
      forecasts.quantiles.0.975 forecasts.quantiles.0.99 generation_days headline kind mechanism notes past_skill
      record record.forecasts record.horizon record.score record.within_50 record.within_95 reference_date region
      warnings weights weights.autoregression weights.autoregression_seasonal weights.blob weights.blob_seasonal
      weights.inflow weights.inflow_seasonal weights.regression weights.trend weights.trend_seasonal weights.waning
      weights.waning_seasonal
    record.csv: horizon forecasts score within_50 within_95
    summary.json: alerts forecasts forecasts.date forecasts.horizon forecasts.quantiles forecasts.quantiles.0.01
      forecasts.quantiles.0.025 forecasts.quantiles.0.05 forecasts.quantiles.0.1 forecasts.quantiles.0.15 forecasts.quantiles.0.2
      forecasts.quantiles.0.25 forecasts.quantiles.0.3 forecasts.quantiles.0.35 forecasts.quantiles.0.4 forecasts.quantiles.0.45
      forecasts.quantiles.0.5 forecasts.quantiles.0.55 forecasts.quantiles.0.6 forecasts.quantiles.0.65 forecasts.quantiles.0.7
      forecasts.quantiles.0.75 forecasts.quantiles.0.8 forecasts.quantiles.0.85 forecasts.quantiles.0.9 forecasts.quantiles.0.95
      forecasts.quantiles.0.975 forecasts.quantiles.0.99 generation_days headline kind mechanism notes past_skill
      record record.forecasts record.horizon record.score record.within_50 record.within_95 reference_date region
      warnings weights weights.autoregression weights.autoregression_seasonal weights.blob weights.blob_seasonal
      weights.inflow weights.inflow_seasonal weights.regression weights.trend weights.trend_seasonal weights.waning
      weights.waning_seasonal
  simulate:
    peaks.csv: time height
    printed.json: eigenvalue equilibrium equilibrium.B equilibrium.Imm model parameters parameters.i0 parameters.immunity_curve
      parameters.immunity_days parameters.immunity_limit parameters.immunity_spread parameters.infectivity parameters.kick
      parameters.population parameters.r0 parameters.reading parameters.steps_per_day parameters.until peaks peaks.height
      peaks.time period regime time_unit warnings
    summary.json: eigenvalue equilibrium equilibrium.B equilibrium.Imm model parameters parameters.i0 parameters.immunity_curve
      parameters.immunity_days parameters.immunity_limit parameters.immunity_spread parameters.infectivity parameters.kick
      parameters.population parameters.r0 parameters.reading parameters.steps_per_day parameters.until peaks peaks.height
      peaks.time period regime time_unit warnings
    trajectory.csv: time B Imm
    trajectory.pdf: ''
    trajectory.png: ''
  sweep:
    printed.json: out points regimes regimes.damped warned
    table.csv: rho period regime growth_rate warnings
results:
  chunks/bos/sliders.json: cases outcomes sliders store together
  chunks/bos/waves.csv: time I
  chunks/gostiaux/sliders.json: cases outcomes sliders store together
  chunks/peyrard/omicron_periods.csv: model days
  chunks/peyrard/sliders.json: cases outcomes sliders store together
  chunks/sokolov/omicron_periods.csv: model days
  chunks/sokolov/sliders.json: cases outcomes sliders store together
  claims.csv: id paper statement published computed tolerance verdict place figure measure value range flips evidence
    counted cause restates reply answer
  conclusions.json: bos gostiaux peyrard sokolov
  evidence/afterwards/wastewater.csv: part date smoothed reported height interval model days
  evidence/afterwards/wastewater.png: ''
  evidence/bos/premises.csv: part premise start end holds
  evidence/bos/premises.png: ''
  evidence/causes/answer.csv: part cause period verdict tests
  evidence/causes/answer.png: ''
  evidence/causes/antibodies.csv: part state date infected_at_peak depletion_share test measure place start end
    value low high waning blob inflow escape contact neighbours period role cause stated median excluded_by_waning
    excluded_by_blob excluded_by_inflow excluded_by_escape excluded_by_contact
  evidence/causes/antibodies.png: ''
  evidence/causes/neighbourhoods.csv: part date city low high 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19
    20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55
    56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91
    92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120
    121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147
    148 149 150 151 152 153 154 155 156 157 158 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174
    175 176 test measure place start end value waning blob inflow escape contact neighbours period role cause stated
    median excluded_by_waning excluded_by_blob excluded_by_inflow excluded_by_escape excluded_by_contact excluded_by_neighbours
  evidence/causes/neighbourhoods.png: ''
  evidence/causes/reinfections.csv: part date first second expected risk_ratio wave test measure place start end
    value low high waning blob inflow escape contact neighbours period role cause stated median excluded_by_waning
    excluded_by_blob excluded_by_inflow excluded_by_escape excluded_by_contact
  evidence/causes/reinfections.png: ''
  evidence/causes/variants.csv: part date France's own counts Germany's own counts Germany's wastewater place variant
    test measure start end value low high waning blob inflow escape contact neighbours period role cause stated
    median excluded_by_waning excluded_by_blob excluded_by_inflow excluded_by_escape excluded_by_contact
  evidence/causes/variants.png: ''
  evidence/gostiaux/estimates.csv: part factor kappa I_model I_estimate B_model B_estimate blob_model blob_estimate
    T_model T_estimate G_per_I_model G_per_I_estimate B_at_peak
  evidence/gostiaux/estimates.png: ''
  evidence/gostiaux/premises.csv: part premise start end holds
  evidence/gostiaux/premises.png: ''
  evidence/peyrard/caption_and_point_b.csv: part time S I R run alpha tau0 xi rho period regime first_interval mean_interval
  evidence/peyrard/caption_and_point_b.png: ''
  evidence/peyrard/delta_feature.csv: part frequency date modulus country variant whole without alone
  evidence/peyrard/delta_feature.png: ''
  evidence/peyrard/premises.csv: part premise start end holds option
  evidence/peyrard/premises.png: ''
  evidence/peyrard/which_fits.csv: part omicron_immunity_days late_rho model early late ratio holds countries
  evidence/peyrard/which_fits.png: ''
  evidence/peyrard/world_test.csv: part group region cases early_intervals late_intervals early_mean late_mean ratio
    included series q1 median q3 low high late_median share_above_2_5 true_ratio true_late
  evidence/peyrard/world_test.png: ''
  evidence/sokolov/hindsight.csv: part date end cases B Imm ahead panel r0 low_95 low_50 median high_50 high_95
    forecast
  evidence/sokolov/hindsight.png: ''
  evidence/sokolov/joint_fit.csv: part generation_days generation_spread immunity_days immunity_spread reading round
    years damped_period wave_decay loses_stability regains_stability amplitude_at_3 amplitude_at_3_6 held worst_miss
    claim low high best least most share_held
  evidence/sokolov/joint_fit.png: ''
  evidence/sokolov/premises.csv: part premise start end holds option
  evidence/sokolov/premises.png: ''
  evidence/sokolov/second_threshold.csv: part r0 spread period ours
  evidence/sokolov/second_threshold.png: ''
  evidence/sokolov/two_outcomes.csv: part time B Imm start r0 B0 growth peak peak_from_near years
  evidence/sokolov/two_outcomes.png: ''
  evidence.csv: test measure place start end value low high waning blob inflow escape contact neighbours period
    role
  explore.html: ''
  figures/bos/fig1.csv: part time I
  figures/bos/fig1.pdf: ''
  figures/bos/fig1.png: ''
  figures/gostiaux/fig1.pdf: ''
  figures/gostiaux/fig1.png: ''
  figures/gostiaux/fig2.pdf: ''
  figures/gostiaux/fig2.png: ''
  figures/gostiaux/fig3.csv: part time B I G kappa ratio interval
  figures/gostiaux/fig3.pdf: ''
  figures/gostiaux/fig3.png: ''
  figures/gostiaux/fig4.csv: part date cases smoothed kappa ratio wave model reported
  figures/gostiaux/fig4.pdf: ''
  figures/gostiaux/fig4.png: ''
  figures/gostiaux/fig5.csv: part time B I G side chi growth
  figures/gostiaux/fig5.pdf: ''
  figures/gostiaux/fig5.png: ''
  figures/peyrard/fig1.csv: part country date cases counted divide
  figures/peyrard/fig1.pdf: ''
  figures/peyrard/fig1.png: ''
  figures/peyrard/fig2.csv: part frequency date modulus country
  figures/peyrard/fig2.pdf: ''
  figures/peyrard/fig2.png: ''
  figures/peyrard/fig3.csv: part alpha xi tau0 time K
  figures/peyrard/fig3.pdf: ''
  figures/peyrard/fig3.png: ''
  figures/peyrard/fig4.csv: part time S I
  figures/peyrard/fig4.pdf: ''
  figures/peyrard/fig4.png: ''
  figures/peyrard/fig5.csv: part run alpha tau0 time I
  figures/peyrard/fig5.pdf: ''
  figures/peyrard/fig5.png: ''
  figures/peyrard/fig6.csv: part rho xi alpha tau0 period regime point
  figures/peyrard/fig6.pdf: ''
  figures/peyrard/fig6.png: ''
  figures/peyrard/fig7.csv: part time S I S_fixed I_fixed
  figures/peyrard/fig7.pdf: ''
  figures/peyrard/fig7.png: ''
  figures/peyrard/fig8.csv: part time S I S_fixed I_fixed I_theory
  figures/peyrard/fig8.pdf: ''
  figures/peyrard/fig8.png: ''
  figures/peyrard/fig9.csv: part point rho epsilon period regime line
  figures/peyrard/fig9.pdf: ''
  figures/peyrard/fig9.png: ''
  figures/sokolov/fig1.csv: part date end cases B Imm ahead panel r0 share low high
  figures/sokolov/fig1.pdf: ''
  figures/sokolov/fig1.png: ''
  figures/sokolov/fig2.csv: part curve day value
  figures/sokolov/fig2.pdf: ''
  figures/sokolov/fig2.png: ''
  figures/sokolov/fig3.csv: part r0 growth period point
  figures/sokolov/fig3.pdf: ''
  figures/sokolov/fig3.png: ''
  figures/sokolov/fig4.csv: part r0 B growth point
  figures/sokolov/fig4.pdf: ''
  figures/sokolov/fig4.png: ''
  figures/sokolov/fig5.csv: part time B Imm r0 regime period point
  figures/sokolov/fig5.pdf: ''
  figures/sokolov/fig5.png: ''
  referee/bos.docx: ''
  referee/gostiaux.docx: ''
  referee/peyrard.docx: ''
  referee/sokolov.docx: ''
  report.html: ''
  robustness.csv: paper premise unit stated low high source options tipping_points holds_share label origin measured
  status/france.json: available sha256
  status/germany.json: available sha256
  status/infected.json: available sha256
  status/moscow.json: available sha256
  status/neighbourhoods.json: available sha256
  status/reinfections.json: available sha256
  status/states.json: available sha256
  status/variants.json: available sha256
  status/wastewater.json: available sha256
  status/world.json: available sha256
  tables/afterwards/late_waves.json: early end late other_ends
  tables/afterwards/load.csv: date smoothed reported
  tables/afterwards/load_peaks.csv: date height interval
  tables/afterwards/omicron_periods.csv: model days
  tables/bos/findings.json: quasi_periodic_bursts
  tables/bos/households.json: households links
  tables/bos/robustness.json: because cases holds holds_share measures paper premises samples
  tables/causes/areas.csv: date 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29
    30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65
    66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101
    102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128
    129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155
    156 157 158 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174 175 176
  tables/causes/causes.json: headline names rows when wrong
  tables/causes/cells.csv: cause period verdict tests
  tables/causes/checks_causes.json: mechanisms silent waiting
  tables/causes/city.csv: date city low high
  tables/causes/controls_antibodies.csv: test truth model run measure period value low high
  tables/causes/controls_neighbourhoods.csv: test truth model run measure period value low high
  tables/causes/controls_reinfections.csv: test truth model run measure period value low high
  tables/causes/controls_variants.csv: test truth model run measure period value low high
  tables/causes/curves.csv: date France's own counts Germany's own counts Germany's wastewater
  tables/causes/observed_antibodies.csv: test measure place start end period role value low high
  tables/causes/observed_neighbourhoods.csv: test measure place start end period role value low high
  tables/causes/observed_reinfections.csv: test measure place start end period role value low high
  tables/causes/observed_variants.csv: test measure place start end period role value low high
  tables/causes/pointing.csv: test truth runs right named wrong
  tables/causes/predicted.csv: test measure period cause stated low median high excluded_by_waning excluded_by_blob
    excluded_by_inflow excluded_by_escape excluded_by_contact excluded_by_neighbours
  tables/causes/registry.csv: date first second expected risk_ratio wave
  tables/causes/takeovers.csv: place variant date
  tables/causes/turns.csv: state date infected_at_peak depletion_share
  tables/gostiaux/estimates.csv: factor kappa I_model I_estimate B_model B_estimate blob_model blob_estimate T_model
    T_estimate G_per_I_model G_per_I_estimate B_at_peak
  tables/gostiaux/findings.json: blob_decay blob_estimate blob_small covid_on_limit_cycle critical_waning decay_rate
    dies_out fixed_point frequency growth_rate half_life half_life_beyond_covid infectious_period influenza_1918
    linear_period lockdown_length pause_estimate peak_estimate peak_free_of_zeta peak_scales_with_kappa period_estimate
    period_proportional period_seen_in_fig3 period_set_by_ratio recovered_estimate recovered_in_week reproduction_number
    saturates_early south_africa_period south_africa_periodic south_africa_size stable_below_critical susceptible_estimate
    waves_without_waning
  tables/gostiaux/growth.csv: chi growth
  tables/gostiaux/intervals.csv: kappa ratio interval mean_interval
  tables/gostiaux/modelled.csv: kappa date cases ratio
  tables/gostiaux/next_wave.csv: date wave model reported
  tables/gostiaux/observed.csv: date cases smoothed
  tables/gostiaux/observed_peaks.csv: choice setting date cases
  tables/gostiaux/orbits.csv: time B I G side chi
  tables/gostiaux/remark_next_wave.json: section text
  tables/gostiaux/robustness.json: because cases holds holds_share measures paper premises samples
  tables/gostiaux/waning.json: above below critical_chi
  tables/gostiaux/wave_peaks.csv: time I B
  tables/gostiaux/waves.csv: time S B I G R
  tables/peyrard/checks_wastewater.json: supports text
  tables/peyrard/checks_world.json: supports text
  tables/peyrard/choice.csv: omicron_immunity_days late_rho model early late ratio holds countries
  tables/peyrard/choice_marks.json: controls measured observed stated
  tables/peyrard/cluster_periods.csv: rho epsilon period regime first_interval mean_interval point line
  tables/peyrard/cluster_points.csv: rho epsilon period regime first_interval mean_interval point
  tables/peyrard/cluster_run.csv: time S I S_fixed I_fixed
  tables/peyrard/counts.csv: country date cases
  tables/peyrard/curves.csv: country date cases
  tables/peyrard/delta.csv: frequency date modulus country variant
  tables/peyrard/delta_curves.csv: date whole without alone country
  tables/peyrard/findings_data.json: cluster_beats_memory cluster_fits_stages delta_signature early_interval early_peaks_broader
    interval_ratio late_interval longer_immunity memory_fits_first_stage never_fades not_seasonal omicron_higher
    omicron_signature peak_months ratio_below_2 short_interval spectra_alike
  tables/peyrard/findings_models.json: cluster_decay cluster_fixed_point cluster_period cluster_period_days cluster_period_omicron
    cluster_period_omicron_days cluster_ratio cluster_ratio_constant cluster_simplifies_sbigr critical_immunity
    fig5_caption immunity_months kernel_spread kernel_spread_weeks memory_period memory_period_days memory_period_omicron
    memory_period_omicron_days memory_ratio outburst_shape period_linear_in_epsilon period_tracks_immunity sharpness
    threshold_swing
  tables/peyrard/kernels.csv: alpha xi tau0 time K
  tables/peyrard/memory_periods.csv: xi rho alpha tau0 period regime first_interval mean_interval
  tables/peyrard/memory_points.csv: xi rho alpha tau0 period regime first_interval mean_interval point
  tables/peyrard/memory_runs.csv: time S I R run alpha tau0
  tables/peyrard/outburst.csv: time S I S_fixed I_fixed I_theory
  tables/peyrard/peaks.csv: date cases country counted divide
  tables/peyrard/point_b.csv: xi rho alpha tau0 period regime first_interval mean_interval
  tables/peyrard/remark_change.json: section text
  tables/peyrard/remark_world.json: section text
  tables/peyrard/robustness.json: because cases holds holds_share measures paper premises samples
  tables/peyrard/spectra.csv: frequency date modulus country
  tables/peyrard/spectra.json: engine levels
  tables/peyrard/world.csv: group series included q1 median q3 low high late_median share_above_2_5 true_ratio true_late
  tables/peyrard/world_ratios.csv: group region cases early_intervals late_intervals early_mean late_mean ratio
    included
  tables/peyrard/world_settings.csv: setting included q1 median q3 low high no_change p detected
  tables/series/france.csv: date cases
  tables/series/germany.csv: date cases
  tables/series/moscow.csv: date cases
  tables/series/south_africa.csv: date cases
  tables/series/world_france.csv: date cases
  tables/series/world_germany.csv: date cases
  tables/series/world_peaks.csv: region cases date height
  tables/sokolov/checks_wastewater.json: supports text
  tables/sokolov/curves.csv: curve day value
  tables/sokolov/findings.json: all_epidemics amplitude_at_3 amplitude_at_3_6 amplitude_falls complex_cycle damped_period
    ends_below_one equilibrium_immunity forecast_background forecast_damped forecast_height forecast_period forecast_undamped
    high_r0_alike immunity_near_full leslie_polynomial limit_cycle loses_stability other_countries regains_stability
    regains_stability_abstract stable_at_high_r0 stable_at_low_r0 tends_to_equilibrium wave_decay waves_fit_2023
  tables/sokolov/first_year.csv: panel forecast weeks typical_factor within_95
  tables/sokolov/fitted.csv: date low_95 low_50 median high_50 high_95 panel forecast
  tables/sokolov/forecasts.csv: date cases B Imm ahead panel r0
  tables/sokolov/forecasts.json: a b calibrated imports
  tables/sokolov/identified.csv: date panel share r0 low high cases
  tables/sokolov/model.json: at_limit calibrated kick parameters years
  tables/sokolov/orbits.csv: time B Imm r0 regime period
  tables/sokolov/outcomes.csv: r0 B0 growth peak peak_from_near years
  tables/sokolov/rates.csv: date end cases
  tables/sokolov/remark_moscow.json: section text
  tables/sokolov/remark_search.json: section text
  tables/sokolov/robustness.json: because cases holds holds_share measures paper premises samples
  tables/sokolov/scores.csv: panel forecast weeks mean_forecast mean_reported mean_absolute_error typical_factor
  tables/sokolov/search.csv: generation_days generation_spread immunity_days immunity_spread reading round years
    damped_period wave_decay loses_stability regains_stability amplitude_at_3 amplitude_at_3_6 held worst_miss
  tables/sokolov/search_best.csv: generation_days generation_spread immunity_days immunity_spread reading round
    years damped_period wave_decay loses_stability regains_stability amplitude_at_3 amplitude_at_3_6 held worst_miss
  tables/sokolov/search_ranges.csv: claim low high best least most share_held
  tables/sokolov/spreads.csv: r0 spread period ours
  tables/sokolov/stability.csv: r0 growth period B Imm
  tables/sokolov/thresholds.csv: r0 growth period B Imm point
  tables/sokolov/two_starts.csv: time B Imm start r0
claims: gostiaux.waves_without_waning gostiaux.recovered_in_week gostiaux.infectious_period gostiaux.reproduction_number
  gostiaux.saturates_early gostiaux.blob_small gostiaux.dies_out gostiaux.lockdown_length gostiaux.period_set_by_ratio
  gostiaux.period_proportional gostiaux.peak_estimate gostiaux.peak_scales_with_kappa gostiaux.peak_free_of_zeta
  gostiaux.susceptible_estimate gostiaux.recovered_estimate gostiaux.blob_estimate gostiaux.blob_decay gostiaux.pause_estimate
  gostiaux.period_estimate gostiaux.fixed_point gostiaux.growth_rate gostiaux.frequency gostiaux.decay_rate gostiaux.linear_period
  gostiaux.period_seen_in_fig3 gostiaux.critical_waning gostiaux.half_life gostiaux.half_life_beyond_covid gostiaux.stable_below_critical
  gostiaux.covid_on_limit_cycle gostiaux.south_africa_period gostiaux.south_africa_size gostiaux.south_africa_periodic
  gostiaux.influenza_1918 bos.quasi_periodic_bursts sokolov.forecast_undamped sokolov.forecast_period sokolov.forecast_height
  sokolov.forecast_damped sokolov.forecast_background sokolov.damped_period sokolov.wave_decay sokolov.waves_fit_2023
  sokolov.immunity_near_full sokolov.leslie_polynomial sokolov.loses_stability sokolov.regains_stability sokolov.regains_stability_abstract
  sokolov.equilibrium_immunity sokolov.high_r0_alike sokolov.ends_below_one sokolov.stable_at_low_r0 sokolov.limit_cycle
  sokolov.stable_at_high_r0 sokolov.tends_to_equilibrium sokolov.amplitude_at_3 sokolov.amplitude_at_3_6 sokolov.amplitude_falls
  sokolov.complex_cycle sokolov.all_epidemics sokolov.other_countries peyrard.early_interval peyrard.late_interval
  peyrard.short_interval peyrard.interval_ratio peyrard.ratio_below_2 peyrard.peak_months peyrard.early_peaks_broader
  peyrard.omicron_higher peyrard.never_fades peyrard.spectra_alike peyrard.omicron_signature peyrard.delta_signature
  peyrard.immunity_months peyrard.kernel_spread peyrard.kernel_spread_weeks peyrard.memory_period peyrard.memory_period_days
  peyrard.memory_fits_first_stage peyrard.critical_immunity peyrard.fig5_caption peyrard.memory_period_omicron peyrard.memory_period_omicron_days
  peyrard.memory_ratio peyrard.sharpness peyrard.period_tracks_immunity peyrard.cluster_fixed_point peyrard.cluster_decay
  peyrard.outburst_shape peyrard.threshold_swing peyrard.period_linear_in_epsilon peyrard.cluster_period peyrard.cluster_period_days
  peyrard.cluster_period_omicron peyrard.cluster_period_omicron_days peyrard.cluster_ratio peyrard.cluster_ratio_constant
  peyrard.cluster_fits_stages peyrard.cluster_beats_memory peyrard.not_seasonal peyrard.longer_immunity peyrard.cluster_simplifies_sbigr
