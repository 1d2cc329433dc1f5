# Gives the words that rules are written in. In a paper's rules.smk, plain names of scripts, tables and settings
# are the paper's own.

FOLDER = None  # the paper or study whose rules are being read
RULE_NAMES = []  # those that are computed, and so stand in no file
CHUNKS, ENV = CONFIG["chunks"], str(ROOT / "envs/environment.yaml")
LARGE = {"mem_mb": CHUNKS["mem_mb"], "runtime": CHUNKS["minutes"]}
LOG = ["logs/step.log"]  # `script` renames it after each script, and `step` reads it anew for each rule


def source(path):
    """A file of the project: relative in a checkout, so that moving the checkout rebuilds nothing."""
    at_home = not IS_MODULE and Path.cwd() == ROOT and path.is_relative_to(ROOT)
    return str(path.relative_to(ROOT) if at_home else path)


RUN = (
    f"{workspace.prepare_jobs(MODE)} -P {shlex.quote(source(ROOT / 'workflow/launch.py'))}"
    " {input:q} --outputs {output:q} --settings {params[0]:q} --threads {threads} 2>&1 | tee {log:q} >&2"
)


def script(name, log=None):
    """A rule's first input. What it imports counts too."""
    path = (FOLDER.path if FOLDER else ROOT / "scripts") / name
    LOG[0] = f"logs/{log or f'{path.parent.name}/{path.stem}'}.log"
    lock = workspace.LOCK.absolute() if IS_MODULE else workspace.LOCK
    return [source(path), *[str(lock)] * lock.exists()]


def tables(names):
    return [folders.table_path(FOLDER.name if FOLDER else "", name) for name in names.split()]


def dataset(name):
    if name not in DATASETS:
        raise InputError(f"there is no dataset {name!r}. {suggest(name, DATASETS)}")
    return f"resources/{name}/{DATASETS[name].file_name}"


def given(datasets, files):
    """`files`, as an input that is left out if one of the `datasets` cannot be had."""
    return lambda _: files if available(*datasets.split()) else []


def settings(keys="", also=(), **others):
    """Those sections of the config that a job reads, so that no other change reruns it."""
    chosen = {}
    for key in keys.split():
        value = CONFIG.get(FOLDER.name, {}) if FOLDER else CONFIG
        for name in key.split("."):
            if name not in value:
                raise InputError(f"there is no setting {key!r}. {suggest(name, value)}")
            value = value[name]
        chosen[name] = value
    return lineage.Settings(lambda _: chosen | others, GRAPH, also)


def argument_settings(keys="", also=(), **others):
    """The settings of a job that tests the paper's conclusion."""
    read = sections_read(FOLDER.path)
    files = [FOLDER.path / "conclusion.py", FOLDER.path / "premises.yaml", *also]
    files += [FOLDER.path.with_name(paper) / "inputs.yaml" for paper, _ in read]
    return settings(keys, files, **{key: CONFIG.get(paper, {}).get(key, {}) for paper, key in read}, **others)


def step(name, input, output, params, local=False, large=False, **more_params):
    """What step.smk gives, for a rule that is made in a loop, whose name `use rule` cannot compute."""
    RULE_NAMES.append(name)

    rule:
        name:
            name
        input:
            input,
        output:
            output,
        log:
            LOG,
        localrule: local
        conda:
            ENV
        threads: CHUNKS["threads"] if large else 1
        resources:
            **(LARGE if large else {}),
        params:
            params,
            **more_params,
        shell:
            RUN
