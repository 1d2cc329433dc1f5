"""A change rebuilds what depends on it, and nothing else."""

import re
import shutil

import pytest
from support import read_ledger, snakemake

from epiwaves.folders.papers import our_folders
from scripts.studies.causes.verdicts import TESTS

TARGETS = ["gostiaux", "bos", "sokolov", "peyrard", "afterwards", "causes"]


def planned(folder, *flags):
    """The jobs that a run would start, each by its first output, such as tables/peyrard/outburst."""
    done = snakemake(folder, *TARGETS, "--dry-run", *flags)
    assert done.returncode == 0, done.stdout[-2000:]
    return set(re.findall(r"^    output: results/([\w/]+)", done.stdout, re.MULTILINE))


def remove(folder, name):
    shutil.rmtree(*folder.glob(f"scripts/*/{name}"))
    config = folder / "config.yaml"
    config.write_text(re.sub(rf"(?m)^{name}:.*\n(  .*\n)+", "", config.read_text()))


def edit(path):
    path.write_text(path.read_text() + "\n# edited\n")


def test_moving_the_checkout_or_touching_a_file_rebuilds_nothing(complete, moved):
    (moved / "src/epiwaves/models/memory.py").touch()
    assert planned(moved, "--config", "strict=true", "mirror=elsewhere") == set()


def test_an_edit_to_a_model(complete, moved):
    edit(moved / "src/epiwaves/models/cluster.py")
    runs = (
        "cluster_run outburst cluster_periods cluster_points world_ratios checks_wastewater robustness choice"
    )
    assert planned(moved) == {
        *(
            "chunks/peyrard/slow_inflow",
            "chunks/peyrard/inflows",
            *(f"tables/peyrard/{x}" for x in runs.split()),
        ),
        *(f"figures/peyrard/fig{number}" for number in (7, 8, 9)),
        *(f"evidence/peyrard/{name}" for name in ("world_test", "premises", "which_fits")),
        *("evidence/peyrard/first_outburst", "evidence/peyrard/straight_lines"),
        *("tables/afterwards/load", "evidence/afterwards/wastewater"),
        *(f"{start}{test}" for start in ("tables/causes/controls_", "evidence/causes/") for test in TESTS),
        *("evidence", "evidence/causes/answer"),
    }


def test_an_edit_to_the_style_redraws_every_picture_and_computes_nothing(complete, moved):
    edit(moved / "src/epiwaves/plots/style.py")
    rules = planned(moved)
    assert len(rules) == len(list(moved.glob("results/*/*/*.png"))) and all(
        x.startswith(("figures/", "evidence/")) for x in rules
    )


def test_a_change_of_a_parameter(complete, moved):
    assert planned(moved, "--config", "peyrard={outburst: {epsilon: 3e-4}}") == {
        "chunks/peyrard/slow_inflow",
        "tables/peyrard/outburst",
        "figures/peyrard/fig8",
        "evidence/peyrard/first_outburst",
    }


def test_a_dataset_damaged_after_its_download_stops_the_run_until_it_is_deleted(complete, moved):
    (file,) = moved.glob("data/SiDEP*")
    file.write_bytes(file.read_bytes()[:-100])
    done = snakemake(moved)
    assert (
        done.returncode == 2 and f"{file.name} is damaged" in done.stdout and "Traceback" not in done.stdout
    )
    file.unlink()
    (copy,) = moved.glob("resources/france/*")
    copy.write_text("damaged too")
    assert snakemake(moved, copy.relative_to(moved)).returncode == 0
    assert file.read_bytes() == copy.read_bytes() == (complete / "data" / file.name).read_bytes()


@pytest.mark.parametrize("name", our_folders())
def test_deleting_a_folder_and_its_section_removes_it_from_the_run(fresh, name):
    remove(fresh, name)
    done = snakemake(fresh, "-n")
    assert done.returncode == 0 and "rule write_report" in done.stdout, done.stdout[-2000:]
    assert f"/{name}/" not in done.stdout


def test_the_rest_is_built_without_the_folders_that_others_draw_on(complete, moved):
    for name in ("gostiaux", "sokolov", "peyrard"):
        remove(moved, name)
    done = snakemake(moved)
    assert done.returncode == 0, done.stdout[-2000:]
    assert read_ledger(moved).equals(read_ledger(complete).query("paper == 'bos'"))
