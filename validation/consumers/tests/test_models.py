"""Samples of a real UFO model go through Pythia, a gridpack and the import."""

import re
import subprocess
from pathlib import Path

import pyhepmc
import pytest

from peers.madgraph import models
from peers.madgraph.install import MadGraph

from .. import cortado
from .pages import run_page

_GLUINO, _NEUTRALINO = 1000021, 1000022


@pytest.fixture
def folder(madgraph: MadGraph, tmp_path: Path) -> Path:
    (tmp_path / "MSSM_SLHA2").symlink_to(models.folder(madgraph) / "MSSM_SLHA2")
    return tmp_path


def test_the_manuals_commands_give_decayed_gluinos(folder: Path) -> None:
    printed = run_page("models.md", folder)
    assert "Pythia failed on 0" in printed
    assert re.search(r"passed; 100 events, 0 warnings", printed)
    count = 0
    with pyhepmc.open(folder / "gluinos.hepmc.gz") as events:
        for event in events:
            particles = event.numpy.particles
            final = list(particles.pid[particles.status == 1])
            assert _GLUINO in particles.pid
            assert [pid for pid in final if 1000000 < abs(pid) < 3000000] == [_NEUTRALINO] * 2
            count += 1
    assert count == 100


def test_a_gridpack_takes_the_model_along(folder: Path) -> None:
    script = "import model MSSM_SLHA2\ngenerate u u~ > n1 n2\nlaunch\nset mass 1000023 300\n"
    (folder / "script").write_text(script + "set pdlabel cteq6l1\nset use_syst False\n")
    cortado.run(folder, "pack", "script", "-n", "50", "-o", "pack.tar.xz", "--quiet")
    (folder / "MSSM_SLHA2").unlink()
    files = []
    for seed in ("1", "2"):
        job = folder / f"job{seed}"
        job.mkdir()
        subprocess.run(["tar", "-xf", "../pack.tar.xz"], cwd=job, check=True)
        subprocess.run(["./runcmsgrid.sh", "20", seed, "1"], cwd=job, check=True)
        files.append(job / "cmsgrid_final.lhe")
    cortado.run(folder, "merge", *map(str, files), "-o", "all.lhe", "--quiet")
    rows = [line.split() for line in (folder / "all.lhe").read_text().splitlines()]
    masses = [float(row[10]) for row in rows if len(row) == 13 and row[0] == "1000023"]
    assert masses == [300] * 40
