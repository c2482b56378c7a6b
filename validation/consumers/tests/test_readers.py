"""pylhe and HepMC3 read back every number, as a plain split of the text gives it."""

import gzip
import os
import re
import subprocess
from dataclasses import astuple, dataclass
from pathlib import Path

import pyhepmc
import pylhe
import pytest

from .cards import MERGED, SHOWERED
from .conftest import Samples


@dataclass(frozen=True)
class Block:
    rows: list[list[float]]
    weights: dict[str, float]


def text_of(file: Path) -> str:
    data = file.read_bytes()
    return (gzip.decompress(data) if file.suffix == ".gz" else data).decode("ascii")


def blocks(file: Path, tag: str) -> list[Block]:
    return [
        Block(
            [[float(word) for word in row.split()] for row in body.split("<")[0].splitlines()],
            {key: float(value) for key, value in re.findall(r'<wgt id="(\d+)">(.*)</wgt>', body)},
        )
        for body in re.findall(rf"<{tag}>\n(.*?)</{tag}>", text_of(file), re.DOTALL)
    ]


@pytest.mark.parametrize("name", SHOWERED | MERGED)
def test_pylhe(name: str, samples: Samples) -> None:
    sample = samples(name)
    file = pylhe.LesHouchesEvents.fromfile(sample.events[0])
    beams, process = blocks(sample.events[0], "init")[0].rows
    assert list(astuple(file.init.initInfo)) == beams
    assert [list(astuple(info)[:4]) for info in file.init.procInfo] == [process]
    assert process[:2] == pytest.approx([sample.cross_section, sample.error], rel=1e-9)
    assert file.init.generators[0].name == "Cortado"
    assert file.header is not None
    declared = {weight.id: weight.name.strip() for weight in file.header.initrwgt.iter_weights()}
    assert len(declared) == len(sample.variations)
    written = blocks(sample.events[0], "event")
    assert len(written) >= 100
    for event, block in zip(file.events, written, strict=True):
        assert [list(astuple(row)) for row in (event.eventinfo, *event.particles)] == block.rows
        assert event.weights == block.weights
        assert list(event.weights) == list(declared)


@pytest.fixture(scope="module")
def print_lhef(tmp_path_factory: pytest.TempPathFactory) -> Path:
    if not Path("/usr/include/HepMC3/LHEF.h").exists() and os.environ.get("CI") != "true":
        pytest.skip("HepMC3's headers are missing; install libhepmc3-dev")
    program = tmp_path_factory.mktemp("hepmc3") / "print_lhef"
    subprocess.run(["g++", Path(__file__).with_name("print_lhef.cc"), "-o", program], check=True)
    return program


@pytest.mark.parametrize("name", SHOWERED | MERGED)
def test_hepmc3_reads_every_number(name: str, samples: Samples, print_lhef: Path) -> None:
    file = samples(name).events[0]
    lines = subprocess.check_output(print_lhef, input=text_of(file), text=True).splitlines()
    assert [[float(word) for word in line.split()] for line in lines] == [
        [*(number for row in block.rows for number in row), *block.weights.values()]
        for block in blocks(file, "init") + blocks(file, "event")
    ]


@pytest.mark.parametrize("name", SHOWERED | MERGED)
def test_hepmc3_builds_the_graph(name: str, samples: Samples) -> None:
    """Its events keep momenta, weights and mothers, but no masses, colours or spins."""
    sample = samples(name)
    written = blocks(sample.events[0], "event")
    with pyhepmc.open(sample.events[0], format="LHEF") as reader:
        for event, block in zip(reader, written, strict=True):
            head, *rows = block.rows
            assert list(event.weights) == [head[2], *block.weights.values()]
            particles = list(event.particles)
            assert len(particles) == len(rows)
            for row in rows:
                (particle,) = (p for p in particles if (p.pid, *p.momentum) == (row[0], *row[6:10]))
                if row[1] != -1:
                    assert particle.status == row[1]
                    mothers = rows[int(row[2]) - 1 : int(row[3])]
                    assert sorted(p.pid for p in particle.parents) == sorted(m[0] for m in mothers)
