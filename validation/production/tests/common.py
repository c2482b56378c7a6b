"""What the tests of both batch systems share."""

import gzip
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

LAUNCHER = Path(__file__).resolve().parents[3] / "cortado"

# Each part would run, expand or split if a shell, Slurm or HTCondor took it for more than text.
AWKWARD = 'it\'s "é" $HOME $(touch x) `touch y` 5%j'


def cortado(
    folder: Path, environment: Mapping[str, str] | None, *arguments: str, status: int = 0
) -> str:
    """Returns stdout, after checking the exit status."""
    done = subprocess.run(
        [LAUNCHER, *arguments],
        cwd=folder,
        env=environment,
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout


@dataclass(frozen=True)
class Sample:
    """An event file, read with none of Cortado's code."""

    seeds: list[str]
    cross_section: float
    error: float
    weights: list[float]
    particles: list[str]


def read(file: Path) -> Sample:
    root = ElementTree.fromstring(gzip.decompress(file.read_bytes()))
    process = root.findtext("init", "").strip().splitlines()[1].split()
    events = [(event.text or "").strip().split("\n", 1) for event in root.iter("event")]
    return Sample(
        root.findtext("header/cortado/seeds", "").split(),
        float(process[0]),
        float(process[1]),
        [float(head.split()[2]) for head, _ in events],
        [rows for _, rows in events],
    )
