# Takes the finished rules. Gives what happens before the first job and after the last, and the console.


def before_jobs():
    SUPPLY.settled = True
    # What needs a missing dataset can no longer be kept up to date, so it must not stay.
    missing = [vars(DATASETS[name]) for name in SUPPLY.waiting()]
    for path in GRAPH.outputs_after(lambda values: values.get("dataset") in missing) if missing else []:
        Path(path).unlink(missing_ok=True)
    warm.start()


def print_last(text):
    # At exit, so that these are the last lines, after Snakemake's own.
    if text.strip():
        atexit.register(print, text, file=sys.stderr)


def after_jobs():
    if mode().executes:
        current = {str(path) for job in workflow.dag.jobs for path in job.output}
        print_last(summary.closing_lines(PAPERS, STUDIES, DATASETS, SUPPLY.waiting(), current))


if workflow.is_main_process:
    GRAPH.read(workflow.rules)
ASKED = workflow.output_settings
WANTS_ALL = ASKED.dryrun or ASKED.verbose or ASKED.printshellcmds or not workflow.is_main_process
console.install(logger, None if IS_MODULE else console.Calm(not WANTS_ALL, after_jobs))


onstart:
    before_jobs()


onsuccess:
    after_jobs()


onerror:
    print_last(summary.causes(since=STARTED))
