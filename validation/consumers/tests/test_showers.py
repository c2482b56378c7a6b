"""Pythia showers and hadronises our events, from the command files that we wrote."""

import re
import statistics
from pathlib import Path

import pylhe
import pytest

from ..shower import Shower
from .cards import SHOWERED
from .conftest import Samples
from .messages import complaints

_DECAYS_ONLY = [
    *(f"PartonLevel:{step} = off" for step in ("MPI", "ISR", "FSR", "Remnants")),
    "HadronLevel:Hadronize = off",
    "Check:event = off",
]


@pytest.mark.parametrize("name", SHOWERED)
def test_every_event_becomes_hadrons(
    name: str, samples: Samples, capfd: pytest.CaptureFixture[str]
) -> None:
    sample = samples(name)
    # The taus' sample is long for the sake of their spins, and its underlying event is the W's.
    shower = Shower(sample.commands[0], ["PartonLevel:MPI = off"] if name == "taus.lhe" else [])
    for count, _ in enumerate(shower):
        if count % 10 == 0:
            final = [particle for particle in shower.pythia.event if particle.isFinal()]
            assert any(particle.isHadron() for particle in final)
            assert not any(particle.colType() for particle in final)
    assert complaints(shower, capfd) == {}
    assert shower.failures == 0
    assert len(shower.weights) == pylhe.LesHouchesEvents.count_events(sample.events[0])
    assert shower.cross_section()[0] == pytest.approx(sample.cross_section, rel=1e-8)


def test_the_jets_have_four_quark_channels(samples: Samples) -> None:
    events = pylhe.LesHouchesEvents.fromfile(samples("jets.lhe.gz").events[0]).events
    assert {sum(p.id != 21 for p in event.particles) for event in events} == {0, 2, 4}


def test_a_wrong_colour_would_be_noticed(
    samples: Samples, tmp_path: Path, capfd: pytest.CaptureFixture[str]
) -> None:
    sample = samples("lep-jets.lhe")
    spoilt = tmp_path / "spoilt.lhe"
    spoilt.write_text(sample.events[0].read_text().replace(" 501 0 ", " 599 0 ", 1))
    shower = Shower(sample.commands[0], [f"Beams:LHEF = {spoilt}"])
    list(shower)
    assert any("checkColours" in message for message in complaints(shower, capfd))


def test_every_variation_is_seen_by_name(samples: Samples) -> None:
    sample = samples("w-jets.lhe")
    shower = Shower(sample.commands[0], ["PartonLevel:all = off"])
    sums: dict[str, float] = {}
    for _ in shower:
        info = shower.info
        for name, value in zip(info.weightNameVector(), info.weightValueVector(), strict=True):
            sums[name] = sums.get(name, 0) + value / shower.size
    ids = iter(["2001", "3001", "4001"])
    expected = {"Weight": sample.cross_section}
    for name, value in sample.variations.items():
        scales = re.fullmatch(r"muR=(\S+) muF=(\S+)", name)
        expected[scales.expand(r"MUR\1_MUF\2") if scales else next(ids)] = value
    assert len(expected) == 13
    assert sums == pytest.approx(expected, rel=1e-8)


def test_pythia_has_our_parton_densities(samples: Samples) -> None:
    """Its reading of our grid against its own copy of CTEQ's table, which agree to 1%."""
    showers = [Shower(samples(name).commands[0]) for name in ("w-jets.lhe", "tth.lhe")]
    assert showers[0].pythia.word("PDF:pSet").startswith("LHAGrid1:")
    grid, table = (shower.pythia.getPDFPtr(2212) for shower in showers)
    for parton in (21, 2, -1):
        for x in (1e-3, 0.1):
            assert grid.xf(parton, x, 1e4) == pytest.approx(table.xf(parton, x, 1e4), rel=0.01)


def test_resonances_keep_their_masses(samples: Samples) -> None:
    sample = samples("top-pair-jet.lhe")
    shower = Shower(sample.commands[0], ["PartonLevel:MPI = off", "HadronLevel:all = off"])
    events = pylhe.LesHouchesEvents.fromfile(sample.events[0]).events
    for _, event in zip(shower, events, strict=True):
        written = {p.id: p.m for p in event.particles if p.status == 2}
        assert set(written) == {6, -6, 24, -24}
        # The last copy of each is the one that decays.
        showered = {p.id(): p.mCalc() for p in shower.pythia.event if p.id() in written}
        assert showered == pytest.approx(written, rel=1e-4)


def test_taus_decay_by_their_helicities(samples: Samples) -> None:
    """In tau > pi nu the pion takes 1/3 or 2/3 of the energy on average, by the tau's helicity."""
    sample = samples("taus.lhe")
    shower = Shower(sample.commands[0], ["15:onMode = off", "15:onIfMatch = 211 16", *_DECAYS_ONLY])
    events = pylhe.LesHouchesEvents.fromfile(sample.events[0]).events
    fractions: dict[float, list[float]] = {-1: [], 1: []}
    from_w: list[float] = []
    for _, event in zip(shower, events, strict=True):
        spins = {p.id: p.spin * p.id / 15 for p in event.particles if abs(p.id) == 15}
        if any(abs(p.id) == 16 for p in event.particles):
            from_w += spins.values()
        record = shower.pythia.event
        for pdg, helicity in spins.items():
            first = next(p for p in record if p.id() == pdg)
            tau = record[first.iBotCopyId()]
            pion = next(record[i] for i in tau.daughterList() if record[i].idAbs() == 211)
            fractions[helicity].append(pion.e() / tau.e())
    # A W boson makes left-handed taus, but their mass lets a boost flip a few in a thousand.
    assert from_w.count(1) < 0.01 * len(from_w)
    for helicity, values in fractions.items():
        error = statistics.stdev(values) / len(values) ** 0.5
        assert error < 0.03
        assert statistics.mean(values) == pytest.approx(0.5 + helicity / 6, abs=4 * error)
