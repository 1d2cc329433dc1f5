# Gives what the folders and the commands of version 0.3.0 may rely on. New rules need none of it.

given, script_directive = if_available, script


def script(*arguments, **options):
    """With one name, what `source` now is. Snakemake calls the same word, with many, for its directive."""
    return [source(*arguments)] if len(arguments) == 1 else script_directive(*arguments, **options)


def give_way_to(folder):
    """Rename any rule of ours whose name is the folder's, or that of a rule in it."""
    text = "".join(path.read_text(encoding="utf-8") for path in folder.path.glob("*.smk"))
    names = {folder.name, *re.findall(r"^\s*(?:use rule \w+ as|rule|checkpoint) (\w+)", text, re.MULTILINE)}
    for ours in [
        x
        for x in workflow.rules
        if x.name in names - {"all", "step"} and x.basedir == workflow.current_basedir
    ]:
        del workflow._rules[ours.name]
        ours.name = f"epiwaves_{ours.name}"
        workflow.add_rule(ours)
