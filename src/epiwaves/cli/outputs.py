"""Where a command's `--out` goes, under the rule of support/ownership.py."""

import csv
import json
from contextlib import AbstractContextManager, suppress
from pathlib import Path

import click

from epiwaves.support.ownership import CHANGED, Record, replacing

FORCE = click.Option(["--force"], is_flag=True, help="Move any file that is in the way to your_files/.")
# What releases up to 0.3.0 wrote, by a key of their summary.json. They kept no record.
_EARLIER = {
    "waves": "daily.csv waves.csv models.csv waves.png waves.pdf wavelet.png wavelet.pdf spectra.png"
    " spectra.pdf",
    "candidates": "scores.csv parameters.csv fits.csv past_forecasts.csv scores.png scores.pdf",
    "forecasts": "forecast.csv record.csv forecast.png forecast.pdf",
    "regime": "trajectory.csv peaks.csv trajectory.png trajectory.pdf",
}


def results_in(folder: Path, inputs: list[Path], force: bool, *expected: str) -> AbstractContextManager[Path]:
    """A place to write in, whose files then take the place of all of ours in `folder`."""
    record = Record(folder, ".epiwaves-files")
    if not record.path.exists():
        _adopt(record, Path())
    return replacing(record, inputs, force, expected, alone=True)


def _adopt(record: Record, inner: Path) -> None:
    """Note what an earlier release wrote in a folder, and in those of its regions."""
    folder, summary, regions, names = record.folder / inner, {}, [], []
    with suppress(OSError, ValueError):
        summary = dict(json.loads((folder / "summary.json").read_bytes()))
    last = folder / "index.html"
    if last.is_file() and b"Made with epiwaves" in last.read_bytes():
        names = ["index.html"]
        with (
            suppress(OSError, KeyError, ValueError),
            (folder / "summary.csv").open(encoding="utf-8") as table,
        ):
            regions = [row["folder"] for row in csv.DictReader(table) if row["folder"].isascii()]
            names += (
                ["summary.csv", "forecast.csv"] if b">Forecasts" in last.read_bytes() else ["summary.csv"]
            )
    elif {"model", "regime", "peaks"} <= summary.keys():
        last = folder / "trajectory.pdf"
    else:
        return
    for key in _EARLIER.keys() & summary.keys():
        names += ["summary.json", *_EARLIER[key].split()]
    names += [f"{x['name']}.png" for x in summary.get("candidates", ())]
    ours = [inner / name for name in names if (folder / name).is_file()]
    record.note(ours)
    # The last file dates the run, so a newer one has been edited. Another command's cannot be vouched for.
    ended = last.stat().st_mtime + 1 if last.exists() else 0
    for path in (inner / name for name in {*names, *" ".join(_EARLIER.values()).split()}):
        file = record.folder / path
        if file.is_file() and (path not in ours or file.stat().st_mtime > ended):
            record.files[path.as_posix()] = CHANGED
    for region in regions:
        if region and region == Path(region).name != "..":
            _adopt(record, inner / region)
