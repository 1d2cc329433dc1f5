"""What a command is about to do. Snakemake tells a workflow only once jobs start, so we ask its parser."""

import io
from contextlib import redirect_stderr
from dataclasses import dataclass

from snakemake.cli import get_argument_parser, parse_args

# The options that start no job, and change no result.
_LOOKS = """archive cleanup_metadata cleanup_shadow conda_cleanup_envs conda_create_envs_only
container_cleanup_images containerize d3dag dag detailed_summary dryrun filegraph generate_unit_tests lint
list_changes list_conda_envs list_input_changes list_params_changes list_rules list_target_rules
list_untracked print_compilation rulegraph summary unlock"""


@dataclass(frozen=True)
class Mode:
    executes: bool  # it starts jobs
    writes: bool  # it changes results, as --touch and --delete-all-output do too
    plans: bool  # it speaks of the whole workflow, whichever datasets are here
    keeps_going: bool
    in_job: bool  # it is one job of a run, as on a cluster's node
    verbose: bool
    quiet: bool
    force: bool
    targets: frozenset[str]

    @property
    def builds_everything(self) -> bool:
        return self.executes and (not self.targets or bool(self.targets & {"all", "figures"}))


def mode_of(words: list[str]) -> Mode:
    with redirect_stderr(io.StringIO()):  # where it names the profiles again
        try:
            flags = parse_args(words)[1]
        except (Exception, SystemExit):  # a profile's path may start from a folder that Snakemake has left
            flags = get_argument_parser().parse_known_args(words)[0]
    in_job, touches = bool(flags.target_jobs), flags.touch or flags.executor == "touch"
    looks = flags.executor == "dryrun" or any(getattr(flags, name) for name in _LOOKS.split())
    # `--report` describes the last run, which had the datasets that are here.
    reports = bool(flags.report or flags.reporter) and not flags.report_after_run
    writes = not (in_job or looks or reports)
    executes = writes and not (touches or flags.delete_all_output or flags.delete_temp_output)
    plans = not (in_job or reports or executes or touches)
    verbose = in_job or looks or flags.verbose or flags.printshellcmds
    targets = frozenset(map(str, flags.targets))
    quiet = flags.quiet is not None
    return Mode(executes, writes, plans, flags.keep_going, in_job, verbose, quiet, flags.force, targets)
