# What the release d6fd728 offers, as surface.py recorded it. Never edit it to make a test pass.
python:
  epiwaves:
    EpiwavesError: ''
    InputError: ''
    analyze: source region= **
    read_series: path region= **
    simulate: model **
    sweep: model * cores= progress= **
  epiwaves.analysis:
    summary_table: summaries
    write_analysis: analysis folder * pdf=
    write_summary: summaries folder
    Analysis: cleaned found options notes=
    Analysis.region: null
    Analysis.total: null
    Analysis.intervals: null
    Analysis.mean_interval: null
    Analysis.warnings: null
    Analysis.headline: null
    Analysis.daily: null
    Analysis.waves: null
    Analysis.models: null
    Analysis.spectra: null
    Analysis.summary: self
    Failure: region message
    Failure.summary: self
    analyze: source region= **
    analyze_regions: cases regions= options=
  epiwaves.analysis.outputs:
    write_analysis: analysis folder * pdf=
    summary_table: summaries
    write_summary: summaries folder
  epiwaves.analysis.result:
    Failure: region message
    Failure.summary: self
    Spectra: dates plain smoothed time_window lag_window
    Spectra.table: null
    Analysis: cleaned found options notes=
    Analysis.region: null
    Analysis.total: null
    Analysis.intervals: null
    Analysis.mean_interval: null
    Analysis.warnings: null
    Analysis.headline: null
    Analysis.daily: null
    Analysis.waves: null
    Analysis.models: null
    Analysis.spectra: null
    Analysis.summary: self
  epiwaves.analysis.sources:
    analyze: source region= **
    analyze_regions: cases regions= options=
  epiwaves.analysis.text:
    title: analysis
    extent: analysis
    wave_rows: analysis
    describe: analysis
    one_line: result width
    section: title sentences
  epiwaves.claims: {}
  epiwaves.claims.ledger:
    Claim: place figure statement published measure test datasets= plot= headline=
    Claim.wordings: null
    Claim.holds: self values
    Finding: values computed evidence= note= calibrated= choices=
    Alternative: choice setting values flips
    Entry: id claim finding
    Entry.paper: null
    Entry.verdict: null
    Entry.computed: null
    Entry.tolerance: null
    Entry.evidence: null
    Entry.alternatives: null
    Entry.range: null
    Entry.flips: null
    Entry.row: self
  epiwaves.claims.tolerances:
    Tolerance: low high rule
    Tolerance.holds: self value
    tolerance: wording
    number: value digits=
  epiwaves.claims.verdicts: {}
  epiwaves.cli:
    main: arguments=
  epiwaves.cli.analyze: {}
  epiwaves.cli.models: {}
  epiwaves.cli.pipeline:
    pipeline_folder: ''
  epiwaves.datasets:
    DamagedDatasetError: ''
    Dataset: title repository commit path sha256 credit licence
    Dataset.file_name: null
    Dataset.url: null
    Dataset.is_in: self folder
    Dataset.require: self folder
    read_sources: path
  epiwaves.downloads:
    UnavailableError: ''
    fetch: dataset folder mirror= timeout= retries=
  epiwaves.errors:
    EpiwavesError: ''
    InputError: ''
    WriteError: ''
    suggest: word known
  epiwaves.examples: {}
  epiwaves.examples.recipe:
    write_example: ''
  epiwaves.files:
    atomic: path
    check_writable: path
    write_text: text path
    write_table: table path
    portable_name: name
    read_yaml: path
    sha256: path
  epiwaves.forecasting:
    Detection: early midpoint width_days
    Detection.shares: self dates late
    Forecast: table share midpoint peak_days
    daily_rates: counts
    known_curve: rates start smoothing_days
    forecast: model cases detection imports days
  epiwaves.grids:
    Grid: model axes fixed
    Grid.of: name parameters
    Grid.size: null
    Grid.at: self point
    Grid.points: self indices
    Grid.chunk: self index count
  epiwaves.matching:
    Match: model parameter value regime sentence
    match_interval: days
  epiwaves.models:
    names: ''
    load: name
  epiwaves.models.cluster:
    Cluster: '* until= rho= epsilon= i0='
    Cluster.integrate: self until record keep step=
    Cluster.equilibrium: self
    Cluster.root: self
    Cluster.longest_run: self
    Cluster.caveats: self run
    Cluster.outburst: self times
    MODEL: '* until= rho= epsilon= i0='
    MODEL.integrate: self until record keep step=
    MODEL.equilibrium: self
    MODEL.root: self
    MODEL.longest_run: self
    MODEL.caveats: self run
    MODEL.outburst: self times
  epiwaves.models.core: {}
  epiwaves.models.core.compiler:
    Kernel: function options
    Kernel.compiled: null
    kernel: '**'
  epiwaves.models.core.interface:
    Behaviour: regime period root warnings= cycle=
    Model: '* until'
    Model.integrate: self until record keep
    Model.equilibrium: self
    Model.root: self
    Model.longest_run: self
    Model.caveats: self run
    Model.but: self **
    Model.run: self
    Model.first_peaks: self count tolerance= by=
    Model.cycle: self
    Model.growth: self
    Model.behaviour: self
    below_one_person: level what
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
    Memory.integrate: self until record keep step=
    Memory.equilibrium: self
    Memory.root: self
    MODEL: '* until= alpha= xi= rho= i0='
    MODEL.tau0: null
    MODEL.with_tau0: self tau0
    MODEL.kernel: self times
    MODEL.longest_run: self
    MODEL.integrate: self until record keep step=
    MODEL.equilibrium: self
    MODEL.root: self
  epiwaves.models.renewal:
    Renewal: '* until= r0= immunity_days= immunity_spread= population= i0= kick= reading= steps_per_day= infectivity= immunity_curve='
    Renewal.b: self
    Renewal.f_imm: self
    Renewal.equilibrium: self
    Renewal.polynomial: self
    Renewal.roots: self
    Renewal.root: self
    Renewal.longest_run: self
    Renewal.cycle: self
    Renewal.integrate: self until record keep
    Renewal.continue_from: self past until record imports= keep=
    Renewal.caveats: self run
    MODEL: '* until= r0= immunity_days= immunity_spread= population= i0= kick= reading= steps_per_day= infectivity= immunity_curve='
    MODEL.b: self
    MODEL.f_imm: self
    MODEL.equilibrium: self
    MODEL.polynomial: self
    MODEL.roots: self
    MODEL.root: self
    MODEL.longest_run: self
    MODEL.cycle: self
    MODEL.integrate: self until record keep
    MODEL.continue_from: self past until record imports= keep=
    MODEL.caveats: self run
  epiwaves.models.sbigr:
    Sbigr: '* until= beta= gamma= kappa= zeta= chi= i0= population='
    Sbigr.equations: self S B I G R
    Sbigr.integrate: self until record keep step=
    Sbigr.equilibrium: self
    Sbigr.root: self
    Sbigr.reduced_fixed_point: self
    Sbigr.reduced_eigenvalues: self
    Sbigr.behaviour: self
    Sbigr.caveats: self run
    MODEL: '* until= beta= gamma= kappa= zeta= chi= i0= population='
    MODEL.equations: self S B I G R
    MODEL.integrate: self until record keep step=
    MODEL.equilibrium: self
    MODEL.root: self
    MODEL.reduced_fixed_point: self
    MODEL.reduced_eigenvalues: self
    MODEL.behaviour: self
    MODEL.caveats: self run
  epiwaves.pages:
    render: template **
    data_uri: png
  epiwaves.parallel:
    available_cores: ''
    in_order: work pieces cores
  epiwaves.plots: {}
  epiwaves.plots.runs:
    plot_run: simulation *
  epiwaves.plots.series:
    plot_waves: region daily waves *
    plot_spectra: region dates panels waves *
  epiwaves.plots.style:
    styled: ''
    figure: height= width=
    save: fig * dpi=
    literal: text
    date_axis: ax
    count_axis: ax
    legend_above: fig columns **
    legend_below: fig columns **
    credit: fig text
  epiwaves.series: {}
  epiwaves.series.cases:
    CaseSeries: region counts cumulative= cadence= notes=
    CaseSeries.table: null
  epiwaves.series.cleaning:
    Cleaned: region cadence start end total dates reported cases estimated repairs ledger
    Cleaned.daily: null
    clean: series
  epiwaves.series.noise:
    Noise: case scatter damping
    Noise.variance: self curve
    Noise.errors: self curve peaks troughs
    estimate_noise: ledger cases curve window
  epiwaves.series.peaks:
    prominent_peaks: curve threshold floor=
    stage_intervals: peaks divide
  epiwaves.series.reading:
    ReadOptions: '* date_column= value_column= region_column= sheet= encoding= separator= decimal= thousands= missing=
      date_order= layout= counts= cadence= date_marks= repeats= header_row= where='
    open_cases: path options=
    read_series: path region= **
  epiwaves.series.reading.casefile:
    CaseFile: homes notes
    CaseFile.find: self region=
    CaseFile.series: self region=
    open_file: path options only=
  epiwaves.series.reading.cells: {}
  epiwaves.series.reading.columns:
    find_dates: table wanted
    date_cells: table columns
    countable: table taken
    find_counts: table candidates may_be_wide
  epiwaves.series.reading.counts:
    only_rises: values
    is_cumulative: name usual series notes
  epiwaves.series.reading.dates:
    Dates: days period=
    show: day
    read_dates: cells name options notes usual=
    fill: days cadence=
    are_numeric_dates: cells
  epiwaves.series.reading.delimited:
    open_text: source options notes
  epiwaves.series.reading.drafts:
    Draft: days values lines note fault= provinces= hint=
    merge: draft repeats cumulative notes
  epiwaves.series.reading.encoding:
    find_encoding: source notes
  epiwaves.series.reading.grid:
    Grid: table columns values row_faults
    Grid.read: table columns options notes
    Grid.keep: self rows
    Grid.fault: self rows place=
  epiwaves.series.reading.header:
    date_columns: names
    find_header: rows
  epiwaves.series.reading.known:
    Known: title= date= value= region= province= counts= where= also= blank_is_zero= date_order=
    Known.columns: null
    recognise: names
  epiwaves.series.reading.layouts:
    Layout: drafts period date_name= value_name= usual_counts=
    lay_out: table options notes
  epiwaves.series.reading.months: {}
  epiwaves.series.reading.numbers:
    is_missing: cell
    looks_numeric: cell
    Numbers: columns separator options notes
    Numbers.read: self cells
  epiwaves.series.reading.options:
    ReadOptions: '* date_column= value_column= region_column= sheet= encoding= separator= decimal= thousands= missing=
      date_order= layout= counts= cadence= date_marks= repeats= header_row= where='
    checked_options: '**'
  epiwaves.series.reading.periods:
    find_cadence: days cumulative
    find_marks: days cadence column cumulative
    last_days: days cadence marks
    describe: cadence marks
  epiwaves.series.reading.regions:
    Labels: names codes
    Labels.groups: self
    label: cells
    repeats: days *
    named_regions: table free
    dividing_column: table free days codes
    label_rows: table columns days notes
    provinces_used: provinces
  epiwaves.series.reading.rows:
    filter_rows: table known options notes
    rows_with_dates: grid written dated notes
    rows_with_regions: grid named notes
  epiwaves.series.reading.sheet:
    Sheet: layout options cumulative notes
    Sheet.series: self region
    read_sheet: rows separator options notes
  epiwaves.series.reading.source:
    Source: path gzipped head=
    Source.is_zip: null
    Source.open: self
    inspect: path
    check_size: path size
  epiwaves.series.reading.spellings:
    Spelling: form a b c=
    spell: cell
    spell_number: cell
  epiwaves.series.reading.table:
    NoTable: ''
    Table: names separator lines overlong _chunks _kept _cut= _shares=
    Table.cells: self column
    Table.cell: self row column
    Table.keep: self rows
    Table.locate: self wanted option
    Table.share: self column of
    Table.is_empty: self column
    build_table: rows separator options notes
  epiwaves.series.reading.words:
    tidy: text
    fold: text
    key: name
    vocabulary: words
    listed: names most=
    quote: text
    locate: wanted names what option
    is_total: cell
  epiwaves.series.reading.workbook:
    open_sheets: source wanted
  epiwaves.series.repairs: {}
  epiwaves.series.repairs.ledger:
    Ledger: first known span amount unit case sentences=
    Ledger.rate: null
    Ledger.last_days: null
    Ledger.date: self day
    Ledger.dates: self first last
    Ledger.forget: self reports days
    Ledger.tell: self days sizes sentence kind
    neighbours: values reach=
    number: value
  epiwaves.series.repairs.lumps:
    undo_corrections: ledger cumulative
    even_out_weeks: ledger lows
    spread_backlogs: ledger
  epiwaves.series.repairs.silences:
    settle_gaps: ledger
    settle_zeros: ledger
    tell_pooled: ledger
  epiwaves.series.reporting:
    report: expected_daily rng * start= scatter= weekend= backlogs= weekly_from= cumulative= region=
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
  epiwaves.series.wave_options:
    WaveOptions: '* window= prominence= significance= notch= min_height= draws= seed='
    checked_wave_options: '**'
  epiwaves.series.waves:
    Wave: start peak end height size peak_range=
    Waves: curve window waves intervals mean_interval_range=
    Waves.peaks: null
    Waves.mean_interval: null
    find_waves: cleaned options= * uncertainty=
  epiwaves.series.windows:
    hann: width
    convolve: values weights
    smooth: values width
  epiwaves.simulation:
    Simulation: model trajectory peaks regime period eigenvalue equilibrium warnings
    Simulation.summary: self
    simulate: model **
  epiwaves.stages:
    Stages: region total early late
    Stages.ratio: null
    Stages.qualifies: self min_cases min_intervals
    measure: series divide
    describe: ratios rng draws
  epiwaves.sweeps:
    Sweep: model swept table
    sweep: model * cores= progress= **
    evaluate: grid indices cores= progress=
  epiwaves.validation:
    Checked: ''
    Checked.checked: values
    checked_flags: kind options
  epiwaves.verification:
    Comparison: compared moved
    compare: ours theirs tolerance=
flags:
  analyze: file --region --all-regions --example --json --out --date-column --value-column --region-column --sheet
    --encoding --separator --decimal --thousands --missing --date-order --layout --counts --cadence --date-marks
    --repeats --header-row --where --window --prominence --significance --notch --min-height --draws --seed
  simulate: model assignments --json --out
  sweep: model assignments --out --cores --json
  parameters: model
  reproduce: arguments --out --configfile --slurm
  verify: theirs ours --tolerance --json
outputs:
  analyze:
    daily.csv: date reported covers cleaned smoothed estimated
    index.html: ''
    models.csv: model parameter value regime sentence
    printed.json: end intervals mean_interval mean_interval_range notes region start total warnings waves waves.end
      waves.height waves.peak waves.peak_range waves.size waves.start
    spectra.pdf: ''
    spectra.png: ''
    summary.json: end intervals mean_interval mean_interval_range notes region start total warnings waves waves.end
      waves.height waves.peak waves.peak_range waves.size waves.start
    waves.csv: wave start peak peak_low peak_high end height size interval
    waves.pdf: ''
    waves.png: ''
  simulate:
    peaks.csv: time height
    printed.json: eigenvalue equilibrium equilibrium.B equilibrium.Imm model parameters parameters.i0 parameters.immunity_curve
      parameters.immunity_days parameters.immunity_spread parameters.infectivity parameters.kick parameters.population
      parameters.r0 parameters.reading parameters.steps_per_day parameters.until peaks peaks.height peaks.time period
      regime time_unit warnings
    summary.json: eigenvalue equilibrium equilibrium.B equilibrium.Imm model parameters parameters.i0 parameters.immunity_curve
      parameters.immunity_days parameters.immunity_spread parameters.infectivity parameters.kick parameters.population
      parameters.r0 parameters.reading parameters.steps_per_day parameters.until peaks peaks.height peaks.time period
      regime time_unit warnings
    trajectory.csv: time B Imm
    trajectory.pdf: ''
    trajectory.png: ''
  sweep:
    printed.json: out points regimes regimes.damped warned
    table.csv: rho period regime growth_rate warnings
results:
  claims.csv: id paper statement published computed tolerance verdict place figure measure value range flips evidence
  evidence/gostiaux/estimates.csv: part factor kappa I_model I_estimate B_model B_estimate blob_model blob_estimate
    T_model T_estimate G_per_I_model G_per_I_estimate B_at_peak
  evidence/gostiaux/estimates.png: ''
  evidence/peyrard/caption_and_point_b.csv: part time S I R run alpha tau0 xi rho period regime first_interval mean_interval
  evidence/peyrard/caption_and_point_b.png: ''
  evidence/peyrard/delta_feature.csv: part frequency date modulus country variant whole without alone
  evidence/peyrard/delta_feature.png: ''
  evidence/peyrard/world_test.csv: part group region cases early_intervals late_intervals early_mean late_mean ratio
    included series q1 median q3 low high late_median share_above_2_5 true_ratio true_late
  evidence/peyrard/world_test.png: ''
  evidence/sokolov/hindsight.csv: part date end cases B Imm ahead panel r0
  evidence/sokolov/hindsight.png: ''
  evidence/sokolov/second_threshold.csv: part r0 spread period ours
  evidence/sokolov/second_threshold.png: ''
  evidence/sokolov/two_outcomes.csv: part time B Imm start r0 B0 growth peak
  evidence/sokolov/two_outcomes.png: ''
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
  figures/gostiaux/fig4.csv: part date cases smoothed kappa ratio
  figures/gostiaux/fig4.pdf: ''
  figures/gostiaux/fig4.png: ''
  figures/gostiaux/fig5.csv: part time B I G side chi
  figures/gostiaux/fig5.pdf: ''
  figures/gostiaux/fig5.png: ''
  figures/peyrard/fig1.csv: part country date cases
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
  figures/peyrard/fig9.csv: part point rho epsilon period regime
  figures/peyrard/fig9.pdf: ''
  figures/peyrard/fig9.png: ''
  figures/sokolov/fig1.csv: part date end cases B Imm ahead panel r0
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
  report.html: ''
  status/france.json: available sha256
  status/germany.json: available sha256
  status/moscow.json: available sha256
  status/world.json: available sha256
  tables/bos/findings.json: quasi_periodic_bursts
  tables/bos/households.json: households links
  tables/gostiaux/estimates.csv: factor kappa I_model I_estimate B_model B_estimate blob_model blob_estimate T_model
    T_estimate G_per_I_model G_per_I_estimate B_at_peak
  tables/gostiaux/findings.json: blob_decay blob_estimate blob_small covid_on_limit_cycle critical_waning decay_rate
    fixed_point frequency growth_rate half_life half_life_beyond_covid infectious_period linear_period peak_estimate
    peak_free_of_zeta peak_scales_with_kappa period_estimate period_proportional period_seen_in_fig3 period_set_by_ratio
    recovered_estimate recovered_in_week reproduction_number saturates_early south_africa_period south_africa_size
    stable_below_critical susceptible_estimate waves_without_waning
  tables/gostiaux/intervals.csv: kappa ratio interval mean_interval
  tables/gostiaux/modelled.csv: kappa date cases ratio
  tables/gostiaux/observed.csv: date cases smoothed
  tables/gostiaux/observed_peaks.csv: choice setting date cases
  tables/gostiaux/orbits.csv: time B I G side chi
  tables/gostiaux/waning.json: above below critical_chi
  tables/gostiaux/wave_peaks.csv: time I B
  tables/gostiaux/waves.csv: time S B I G R
  tables/peyrard/cluster_periods.csv: rho epsilon period regime first_interval mean_interval point
  tables/peyrard/cluster_points.csv: rho epsilon period regime first_interval mean_interval point
  tables/peyrard/cluster_run.csv: time S I S_fixed I_fixed
  tables/peyrard/counts.csv: country date cases
  tables/peyrard/curves.csv: country date cases
  tables/peyrard/delta.csv: frequency date modulus country variant
  tables/peyrard/delta_curves.csv: date whole without alone country
  tables/peyrard/findings_data.json: cluster_beats_memory cluster_fits_stages delta_signature early_interval interval_ratio
    late_interval memory_fits_first_stage never_fades omicron_higher omicron_signature peak_months ratio_below_2
    short_interval
  tables/peyrard/findings_models.json: cluster_decay cluster_fixed_point cluster_period cluster_period_days cluster_period_omicron
    cluster_period_omicron_days cluster_ratio cluster_ratio_constant critical_immunity fig5_caption immunity_months
    kernel_spread kernel_spread_weeks memory_period memory_period_days memory_period_omicron memory_period_omicron_days
    memory_ratio outburst_shape period_linear_in_epsilon period_tracks_immunity sharpness threshold_swing
  tables/peyrard/kernels.csv: alpha xi tau0 time K
  tables/peyrard/memory_periods.csv: xi rho alpha tau0 period regime first_interval mean_interval
  tables/peyrard/memory_points.csv: xi rho alpha tau0 period regime first_interval mean_interval point
  tables/peyrard/memory_runs.csv: time S I R run alpha tau0
  tables/peyrard/outburst.csv: time S I S_fixed I_fixed I_theory
  tables/peyrard/point_b.csv: xi rho alpha tau0 period regime first_interval mean_interval
  tables/peyrard/spectra.csv: frequency date modulus country
  tables/peyrard/spectra.json: engine levels
  tables/peyrard/world.csv: group series included q1 median q3 low high late_median share_above_2_5 true_ratio true_late
  tables/peyrard/world_ratios.csv: group region cases early_intervals late_intervals early_mean late_mean ratio
    included
  tables/series/france.csv: date cases
  tables/series/germany.csv: date cases
  tables/series/moscow.csv: date cases
  tables/series/south_africa.csv: date cases
  tables/series/world_france.csv: date cases
  tables/series/world_germany.csv: date cases
  tables/sokolov/curves.csv: curve day value
  tables/sokolov/findings.json: amplitude_at_3 amplitude_at_3_6 amplitude_falls complex_cycle damped_period ends_below_one
    equilibrium_immunity forecast_background forecast_damped forecast_height forecast_period forecast_undamped high_r0_alike
    immunity_near_full limit_cycle loses_stability regains_stability regains_stability_abstract stable_at_high_r0
    stable_at_low_r0 tends_to_equilibrium wave_decay waves_fit_2023
  tables/sokolov/forecasts.csv: date cases B Imm ahead panel r0
  tables/sokolov/forecasts.json: a b calibrated
  tables/sokolov/model.json: calibrated parameters
  tables/sokolov/orbits.csv: time B Imm r0 regime period
  tables/sokolov/outcomes.csv: r0 B0 growth peak
  tables/sokolov/rates.csv: date end cases
  tables/sokolov/scores.csv: panel forecast weeks mean_forecast mean_reported mean_absolute_error typical_factor
  tables/sokolov/spreads.csv: r0 spread period ours
  tables/sokolov/stability.csv: r0 growth period B Imm
  tables/sokolov/thresholds.csv: r0 growth period B Imm point
  tables/sokolov/two_starts.csv: time B Imm start r0
claims: gostiaux.waves_without_waning gostiaux.recovered_in_week gostiaux.infectious_period gostiaux.reproduction_number
  gostiaux.saturates_early gostiaux.blob_small gostiaux.period_set_by_ratio gostiaux.period_proportional gostiaux.peak_estimate
  gostiaux.peak_scales_with_kappa gostiaux.peak_free_of_zeta gostiaux.susceptible_estimate gostiaux.recovered_estimate
  gostiaux.blob_estimate gostiaux.blob_decay gostiaux.period_estimate gostiaux.fixed_point gostiaux.growth_rate
  gostiaux.frequency gostiaux.decay_rate gostiaux.linear_period gostiaux.period_seen_in_fig3 gostiaux.critical_waning
  gostiaux.half_life gostiaux.half_life_beyond_covid gostiaux.stable_below_critical gostiaux.covid_on_limit_cycle
  gostiaux.south_africa_period gostiaux.south_africa_size bos.quasi_periodic_bursts sokolov.forecast_undamped sokolov.forecast_period
  sokolov.forecast_height sokolov.forecast_damped sokolov.forecast_background sokolov.damped_period sokolov.wave_decay
  sokolov.waves_fit_2023 sokolov.immunity_near_full sokolov.loses_stability sokolov.regains_stability sokolov.regains_stability_abstract
  sokolov.equilibrium_immunity sokolov.high_r0_alike sokolov.ends_below_one sokolov.stable_at_low_r0 sokolov.limit_cycle
  sokolov.stable_at_high_r0 sokolov.tends_to_equilibrium sokolov.amplitude_at_3 sokolov.amplitude_at_3_6 sokolov.amplitude_falls
  sokolov.complex_cycle peyrard.early_interval peyrard.late_interval peyrard.short_interval peyrard.interval_ratio
  peyrard.ratio_below_2 peyrard.peak_months peyrard.omicron_higher peyrard.never_fades peyrard.omicron_signature
  peyrard.delta_signature peyrard.immunity_months peyrard.kernel_spread peyrard.kernel_spread_weeks peyrard.memory_period
  peyrard.memory_period_days peyrard.memory_fits_first_stage peyrard.critical_immunity peyrard.fig5_caption peyrard.memory_period_omicron
  peyrard.memory_period_omicron_days peyrard.memory_ratio peyrard.sharpness peyrard.period_tracks_immunity peyrard.cluster_fixed_point
  peyrard.cluster_decay peyrard.outburst_shape peyrard.threshold_swing peyrard.period_linear_in_epsilon peyrard.cluster_period
  peyrard.cluster_period_days peyrard.cluster_period_omicron peyrard.cluster_period_omicron_days peyrard.cluster_ratio
  peyrard.cluster_ratio_constant peyrard.cluster_fits_stages peyrard.cluster_beats_memory
