"""MadSpin decays our events, from what their header says."""

from collections import Counter
from pathlib import Path

import pylhe
import pytest

from peers.madgraph.install import MadGraph

from .. import cortado

_EVENTS = 100
_QUICK = "set seed 1\nset Nevents_for_max_weight 40\nset max_weight_ps_point 200\n"
_SCRIPT = """
import model sm-ckm
define p = u d u~ d~
generate p p > w+ a QED<=2 @2
add process p p > w- a @5
launch
set pdlabel cteq6l1
set use_syst False
"""


def test_top_pairs(madgraph: MadGraph, tmp_path: Path) -> None:
    card = f"process: p p > t t~\nevents: {_EVENTS}\nvariations: {{scale: true}}\n"
    sample = cortado.generate(tmp_path / "top.lhe", card)
    decays = "decay t > w+ b, w+ > e+ ve\ndecay t~ > w- b~\n"
    file = pylhe.LesHouchesEvents.fromfile(madgraph.decay(sample.events[0], _QUICK + decays))
    # Three leptons and two quarks of three colours share the W's width, but for the tau's mass.
    assert file.init.procInfo[0].xSection == pytest.approx(sample.cross_section / 9, rel=2e-4)
    events = list(file.events)
    assert len(events) == _EVENTS
    for event in events:
        assert sorted(p.id for p in event.particles if p.status == 1) == [-24, -11, -5, 5, 12]
        # MadSpin writes the header's mass, and not MadGraph's own 80.419 GeV.
        assert [p.m for p in event.particles if p.id == -24] == pytest.approx([80.3692], abs=1e-4)
        assert len(event.weights) == 9


def test_an_imported_card_with_two_ids(madgraph: MadGraph, tmp_path: Path) -> None:
    (tmp_path / "script").write_text(_SCRIPT)
    cortado.run(tmp_path, "generate", "script", "-n", str(_EVENTS), "-o", "w.lhe", "--quiet")
    before = pylhe.LesHouchesEvents.fromfile(tmp_path / "w.lhe")
    cross_sections = {info.procId: info.xSection for info in before.init.procInfo}
    counts = Counter(event.eventinfo.pid for event in before.events)
    decays = "decay w+ > e+ ve\ndecay w- > mu- vm~\n"
    file = pylhe.LesHouchesEvents.fromfile(madgraph.decay(tmp_path / "w.lhe", _QUICK + decays))
    assert {info.procId: 9 * info.xSection for info in file.init.procInfo} == pytest.approx(
        cross_sections, rel=1e-3
    )
    leptons = Counter(
        (event.eventinfo.pid, p.id)
        for event in file.events
        for p in event.particles
        if p.id in (-11, 13)
    )
    assert leptons == {(2, -11): counts[2], (5, 13): counts[5]}
