# Gives the words that rules are written in. docs/paper-folder.md explains those that a paper's rules.smk uses.
import shlex
import traceback

CHUNKS, ENV = CONFIG["chunks"], str(ROOT / "envs/environment.yaml")
LARGE = {"mem_mb": CHUNKS["mem_mb"], "runtime": CHUNKS["minutes"]}  # what large work asks of a cluster
RULES_FILES = {str(folder.path / "rules.smk"): folder for folder in FOLDERS.values()}
AT_HOME = not IS_MODULE and Path.cwd() == ROOT


def this_folder():
    """The paper or study whose rules.smk has called us, if any."""
    files = (frame.f_code.co_filename for frame, _ in traceback.walk_stack(None))
    return next((RULES_FILES[file] for file in files if file in RULES_FILES), None)


def source(name):
    """A file of that folder, or of the project. In a checkout it is relative, so a move rebuilds nothing."""
    path = getattr(this_folder(), "path", ROOT) / name
    return str(path.relative_to(ROOT) if AT_HOME and path.is_relative_to(ROOT) else path)


# The command of each of our rules. It runs the rule's script with its inputs, outputs and params.
RUN = (
    f"{workspace.prepare_jobs(MODE)} -P {shlex.quote(source(ROOT / 'workflow/launch.py'))}"
    " {input:q} --outputs {output:q} --settings {params.job:q} --threads {threads} > {log[0]:q} 2>&1"
)


def tables(names):
    return [table_path(this_folder().name, name) for name in names.split()]


def dataset(name):
    if name not in DATASETS:
        raise InputError(f"there is no dataset {name!r}. {suggest(name, DATASETS)}")
    return f"resources/{name}/{DATASETS[name].file_name}"


def if_available(datasets, files):
    """`files`, as an input that is left out if one of the `datasets` cannot be had."""
    return branch(lambda _: available(*datasets.split()), then=files, otherwise=[])


def settings(keys="", **others):
    """Those of the folder's settings that a job reads, so that no other change reruns it."""
    return chosen_settings(this_folder().name, keys.split()) | others


def chosen_settings(paper, keys):
    chosen = {}
    for key in keys:
        value = FOLDERS[paper].with_numbers(CONFIG.get(paper, {}))
        for name in key.split("."):
            if name not in value:
                raise InputError(f"there is no setting {key!r}. {suggest(name, value)}")
            value = value[name]
        chosen[name] = value
    return chosen


def conclusion_settings(paper):
    """The sections that the test of a paper's conclusion reads."""
    return {key: CONFIG.get(owner, {}).get(key, {}) for owner, key in PAPERS[paper].sections_read}
