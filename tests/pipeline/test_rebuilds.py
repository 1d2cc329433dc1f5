"""A change rebuilds what depends on it, and nothing else."""

import re
import shutil

import pytest
from support import read_ledger, snakemake

from epiwaves.folders.papers import our_folders
from scripts.studies.causes.verdicts import TESTS

TARGETS = ["gostiaux", "bos", "sokolov", "peyrard", "afterwards", "causes"]


def planned(folder, *flags):
    """The rules that a run would start, but for the targets."""
    done = snakemake(folder, *TARGETS, "--dry-run", *flags)
    assert done.returncode == 0, done.stdout[-2000:]
    return set(re.findall(r"^(?:local)?rule (\w+):", done.stdout, re.MULTILINE)) - set(TARGETS)


def remove(folder, name):
    shutil.rmtree(folder / "scripts" / name)
    config = folder / "config.yaml"
    config.write_text(re.sub(rf"(?m)^{name}:.*\n(  .*\n)+", "", config.read_text()))


def edit(path):
    path.write_text(path.read_text() + "\n# edited\n")


def test_moving_the_checkout_or_touching_a_file_rebuilds_nothing(complete, moved):
    (moved / "src/epiwaves/models/memory.py").touch()
    assert planned(moved, "--config", "strict=true", "mirror=elsewhere") == set()


def test_an_edit_to_a_model(complete, moved):
    edit(moved / "src/epiwaves/models/cluster.py")
    assert planned(moved) == {
        *("run_peyrard_cluster", "run_peyrard_outburst", "sweep_peyrard_cluster", "test_peyrard_on_world"),
        "test_peyrard_on_wastewater",
        *("draw_peyrard_fig7", "draw_peyrard_fig8", "draw_peyrard_fig9", "draw_peyrard_world_test"),
        *("measure_wastewater", "draw_afterwards_wastewater"),
        *("vary_peyrard_premises", "map_peyrard_choice", "draw_peyrard_premises", "draw_peyrard_which_fits"),
        *(f"{kind}_{test}" for kind in ("controls_of", "draw_causes") for test in TESTS),
        *("judge_evidence", "draw_causes_answer"),
    }


def test_an_edit_to_the_style_redraws_every_picture_and_computes_nothing(complete, moved):
    edit(moved / "src/epiwaves/plots/style.py")
    rules = planned(moved)
    assert len(rules) == len(list(moved.glob("results/*/*/*.png"))) and all(
        x.startswith("draw_") for x in rules
    )


def test_a_change_of_a_parameter(complete, moved):
    assert planned(moved, "--config", "peyrard={outburst: {epsilon: 3e-4}}") == {
        "run_peyrard_outburst",
        "draw_peyrard_fig8",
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
