# What no stage can do. The paper.yaml beside this file lists what the paper asks of the stages.


use rule step as find_peyrard_peaks with:
    """Find the peaks that Fig. 1 marks, and the counts that it shows."""
    input:
        script=source("peaks.py"),
        curves=tables("curves.csv"),
        cases=tables("series/france.csv series/germany.csv"),
    output:
        tables("peaks.csv counts.csv"),
    params:
        settings("cases peaks stages"),


use rule step as tabulate_peyrard_kernels with:
    """Tabulate the kernels of Fig. 3."""
    input:
        script=source("kernels.py"),
    output:
        tables("kernels.csv"),
    params:
        settings("memory.alpha memory.xi memory_omicron.tau0 kernels"),


use rule step as add_peyrard_outburst with:
    """Put the outburst of Eq. (12) beside the run of Fig. 8."""
    input:
        script=source("outburst.py"),
        slow_inflow="results/chunks/peyrard/slow_inflow.csv",
    output:
        tables("outburst.csv"),
    params:
        settings("outburst"),


use rule step as fit_peyrard_lines with:
    """Put a straight line through each curve of Fig. 9."""
    input:
        script=source("cluster_periods.py"),
        sweep="results/chunks/peyrard/inflows.csv",
    output:
        tables("cluster_periods.csv"),


use rule step as test_peyrard_change with:
    """Test how surely the interval between waves changed."""
    input:
        script=source("change.py"),
        peaks=tables("peaks.csv"),
    output:
        tables("remark_change.json"),
    params:
        settings("stages"),


use rule step as compare_peyrard_with_blob with:
    """Compare the cluster model's change of interval with that of Gostiaux's model."""
    input:
        script=source("blob_remark.py"),
        points=tables("cluster_points.csv"),
    output:
        tables("remark_blob.json"),
    params:
        settings("units"),


use rule step as test_peyrard_delta with:
    """Test whether the Delta wave makes the feature of June 2021 in the spectra."""
    input:
        script=source("delta_spectra.py"),
        curves=tables("curves.csv"),
    output:
        tables("delta.csv delta_curves.csv"),
    params:
        settings("spectrum.max_frequency"),


use rule step as check_peyrard_model_claims with:
    """Compute our side of each claim about the models."""
    input:
        script=source("claims_models.py"),
        memory=tables("memory_periods.csv memory_points.csv point_b.csv"),
        cluster=tables("cluster_periods.csv cluster_points.csv cluster_run.csv outburst.csv"),
    output:
        tables("findings_models.json"),
    params:
        settings("units memory memory_runs cluster outburst"),


use rule step as check_peyrard_data_claims with:
    """Compute our side of each claim about the observed cases."""
    input:
        script=source("claims_data.py"),
        cases=tables("series/france.csv series/germany.csv"),
        points=tables("memory_points.csv cluster_points.csv"),
        other_source=if_available("world", tables("series/world_france.csv series/world_germany.csv")),
    output:
        tables("findings_data.json"),
    params:
        settings("units cases peaks stages spectrum memory"),


use rule step as map_peyrard_choice with:
    """Find which model fits, for other properties of Omicron."""
    input:
        script=source("choice.py"),
        premises=source("premises.yaml"),
        cases=tables("series/france.csv series/germany.csv"),
    output:
        tables("choice.csv choice_marks.json"),
    params:
        conclusion_settings("peyrard"),


use rule step as test_peyrard_on_world with:
    """Measure the change of interval in every country."""
    input:
        script=source("world.py"),
        world=dataset("world"),
        points=tables("memory_points.csv cluster_points.csv"),
    output:
        tables("world_ratios.csv world.csv world_settings.csv remark_world.json checks_world.json"),
    params:
        settings("world stages units"),


use rule step as test_peyrard_on_wastewater with:
    """Hold the models' periods against Germany's wastewater."""
    input:
        script=source("wastewater.py"),
        wastewater=dataset("wastewater"),
        points=tables("memory_points.csv cluster_points.csv"),
    output:
        tables("checks_wastewater.json"),
        "results/chunks/peyrard/omicron_periods.csv",
    params:
        settings("units cases.end"),
