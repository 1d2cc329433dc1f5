"""One zip of a run, which an editor or an archive can keep, and from which it can be built again."""
