"""Productions on a real Slurm."""

import json
import math
import os
from collections.abc import Iterator
from pathlib import Path

import pytest

from ..slurm import DAEMONS, Slurm, cluster, wait_for
from .common import AWKWARD, cortado, read

# Enough that a task is still at work when the test kills it.
EVENTS = 150_001


@pytest.fixture(scope="module")
def slurm(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Slurm]:
    if not (DAEMONS / "slurmctld").exists() or os.geteuid() != 0:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Slurm, and root")
    with cluster(tmp_path_factory.mktemp("slurm")) as running:
        yield running


def test_killed_task_is_resubmitted_and_the_sample_is_whole(slurm: Slurm, tmp_path: Path) -> None:
    folder = tmp_path / AWKWARD
    folder.mkdir()
    (folder / f"{AWKWARD}.yaml").write_text("process: p p > t t~\n")
    production = f"{AWKWARD}.production"
    pieces = folder / production / "all" / "events"

    def submit(*arguments: str, status: int = 0) -> str:
        return cortado(folder, slurm.environment, "submit", *arguments, status=status)

    options = ["-n", str(EVENTS), "--jobs=3", "--adapt-jobs=2"]
    options += ["--site-option=--time=20", f"--site-option=generate:--comment={AWKWARD}"]
    submit(f"{AWKWARD}.yaml", *options, "--dry-run")
    assert not slurm.queue()
    # Held, the generation cannot end before the test has come to kill a task.
    submit(f"{AWKWARD}.yaml", *options, "--site-option=generate:--hold")
    tasks = sorted(slurm.queue("--name=cortado-all-generate"))
    assert len(tasks) == 3
    shown = slurm.run("scontrol", "show", "job", tasks[1])
    assert "TimeLimit=00:20:00" in shown
    assert f"Comment={AWKWARD}" in shown
    assert "generate 0 0 0 3 0 0" in " ".join(submit("--status", production).split())

    slurm.run("scontrol", "release", ",".join(tasks[:2]))
    wait_for(lambda: any(pieces.glob("2.*")) or tasks[1] not in slurm.queue(), "task 2 to write")
    slurm.run("scancel", "--signal=KILL", tasks[1])
    wait_for(lambda: not set(tasks[:2]) & set(slurm.queue()), "tasks 1 and 2 to end")
    status = submit("--status", production, status=1)
    assert "generate 1 0 0 1 1 0" in " ".join(status.split()), status
    assert Path(status.split("its log is ")[1].splitlines()[0]).is_file()
    assert not (folder / f"{AWKWARD}.lhe.gz").exists()
    written = (pieces / "1.lhe.gz").stat().st_mtime_ns

    # Task 3 is still in the queue, so the new merge has to wait for two arrays.
    sent = submit("--resubmit", production, "--site-option=--time=30")
    assert [line.split(": ")[1] for line in sent.splitlines()] == ["all generate 2", "all merge 1"]
    slurm.run("scontrol", "release", tasks[2])
    slurm.drain()
    assert f"Wrote {folder / AWKWARD}.lhe.gz" in submit("--status", production)
    assert (pieces / "1.lhe.gz").stat().st_mtime_ns == written

    sample = read(folder / f"{AWKWARD}.lhe.gz")
    assert len(sample.particles) == len(set(sample.particles)) == EVENTS
    assert len(set(sample.seeds)) == 3
    assert math.fsum(sample.weights) / EVENTS == pytest.approx(sample.cross_section, rel=1e-8)
    direct = json.loads(
        cortado(folder, None, "integrate", f"{AWKWARD}.yaml", "--precision=0.001", "--json=-")
    )
    error = math.hypot(sample.error, direct["error_pb"])
    assert error < 0.004 * sample.cross_section
    assert sample.cross_section == pytest.approx(direct["cross_section_pb"], abs=4 * error)
    assert f"Main:numberOfEvents = {EVENTS}\n" in (folder / f"{AWKWARD}.cmnd").read_text()
    ends = {file.name.removeprefix(AWKWARD) for file in folder.iterdir()}
    assert ends == {".yaml", ".production", ".lhe.gz", ".cmnd"}
    assert not list(tmp_path.rglob("[xy]"))

    more = [f"{AWKWARD}.yaml", "-o", "more.lhe", "--grid", f"{production}/all/grid", "--dry-run"]
    submit(*more, "--set", "energy=8000", status=2)
    assert "job.sh adapt" not in submit(*more, "--seed=2")


def test_refused_option_leaves_the_production_unsent(slurm: Slurm, tmp_path: Path) -> None:
    arguments = ["submit", "-p", "p p > z", "-o", "z.lhe", "--site-option=--partition=none"]
    cortado(tmp_path, slurm.environment, *arguments, status=1)
    assert not slurm.queue()
    status = cortado(tmp_path, slurm.environment, "submit", "--status", "z.production", status=1)
    assert "generate 0 0 0 0 0 10" in " ".join(status.split())
