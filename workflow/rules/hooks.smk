# Takes the finished rules. Gives what happens before the first job and after the last.
from epiwaves.reports.summary import closing_lines
from epiwaves_workflow.run_record import RunRecord

# A workflow that uses ours as a module may put this before each path.
PREFIX = str(rules.show_figures.output[0]).removesuffix("results/figures/index.html")
PRINTED = [
    file for found in ORIGINALS.values() for file in found["file"] if not file.startswith("resources/")
]
GRAPH = lineage.Graph(workflow, FOLDERS.values(), [*PRINTED, *(x.path for x in DATASETS.values())])

with workspace.stopping_on_faults():
    GRAPH.complete(RUN, workspace.LOCK.absolute() if IS_MODULE else workspace.LOCK, digests=not MODE.in_job)
    if not MODE.in_job:
        for paper_or_study in FOLDERS.values():
            cross_checks.cross_check(paper_or_study, DATASETS, lambda path: GRAPH.maker(PREFIX + path))
    if MODE.writes:
        GUARD = guard.Guard(workflow, GRAPH, PREFIX)
        GUARD.make_room(DATASETS.values(), [*PRINTED, *(x["file"] for x in CONFIG["series"])], MODE.force)
        if MODE.builds_everything and not IS_MODULE:
            GUARD.remove_leftovers(of_unused_datasets())
        logger.addHandler(GUARD)
    if MODE.executes and not IS_MODULE:
        RECORD = RunRecord(GUARD, available, CHECKED, FOLDERS, ORIGINALS)
        logger.addFilter(RECORD)

if MODE.plans and not IS_MODULE:
    notices.after_plan(PAPERS.values())
if MODE.executes:
    CONSOLE.starts_again = available.newly_lost
    CONSOLE.closing_lines = lambda: closing_lines(
        PAPERS,
        STUDIES,
        DATASETS,
        available.waiting(),
        {str(x) for job in workflow.dag.jobs for x in job.output},
    )


onstart:
    available.settled = True
    # What needs a missing dataset can no longer be kept up to date, so it must not stay.
    GUARD.remove_after({dataset(name) for name in available.waiting()})
    CONSOLE.start()
    preload.start()


onsuccess:
    if not IS_MODULE:
        RECORD.finish()
    CONSOLE.finish()


onerror:
    if available.newly_lost():
        available.start_again(workflow.rundir)
    CONSOLE.fail()
