"""MLM matching runs from our command files, and joins the multiplicities at its scale."""

import re
from functools import reduce
from operator import add
from pathlib import Path

import pytest

from .. import jet_rates, matching
from ..cortado import ROOT, Sample, generate
from ..shower import Shower
from .messages import complaints
from .pages import run_page

_CARD = (ROOT / "examples/z-matched.yaml").read_text()


@pytest.fixture(scope="module")
def sample(tmp_path_factory: pytest.TempPathFactory) -> Sample:
    return generate(tmp_path_factory.mktemp("mlm") / "z.lhe.gz", _CARD, "-n", "6000")


def _parts(sample: Sample, *settings: str) -> list[jet_rates.Rates]:
    shower = Shower(sample.commands[0], [*jet_rates.PARTONS_ONLY, *settings])
    return jet_rates.measure_parts(shower, matching.RADIUS)


def test_the_multiplicities_meet_at_the_matching_scale(sample: Sample) -> None:
    parts = _parts(sample)
    below = jet_rates.EDGES[1:] <= 30
    for jets, part in enumerate(parts):
        for rate in range(2):
            soft, hard = (part.histograms[rate][side].sum() for side in (below, ~below))
            assert (hard > soft) == (rate < jets)
    # Matching leaves about the inclusive cross section, whatever its scale.
    total = reduce(add, parts)
    other = reduce(add, _parts(sample, "JetMatching:qCut = 45"))
    assert total.cross_section < 0.75 * sample.cross_section
    assert other.cross_section == pytest.approx(total.cross_section, rel=0.07)
    assert max(abs(pull) for _, pull in matching.pulls(other, total)) < 6


def test_the_header_alone_sets_the_matching_up(sample: Sample) -> None:
    wrong = ["JetMatching:qCut = 70", "JetMatching:nQmatch = 3", "Main:numberOfEvents = 500"]
    right = ["JetMatching:qCut = 20", "Main:numberOfEvents = 500"]
    from_header = reduce(add, _parts(sample, *wrong, "JetMatching:setMad = on"))
    assert from_header.cross_section == reduce(add, _parts(sample, *right)).cross_section


def test_the_manuals_commands_give_matched_events(tmp_path: Path) -> None:
    printed = run_page("matching.md", tmp_path)
    ((total, count),) = re.findall(r"^Total: (\S+) \+- \S+ pb in (\d+) events", printed, re.M)
    assert 150 < int(count) < 240
    assert 1400 < float(total) < 2100


def test_jets_of_decays_are_not_matched(tmp_path: Path, capfd: pytest.CaptureFixture[str]) -> None:
    card = """
process: "p p > t t~ {0-1}j, (t > b w+, w+ > j j), (t~ > b~ w-, w- > e- ve~)"
scale: clustering
merging: {scheme: mlm, scale: 40}
events: 150
"""
    tops = generate(tmp_path / "tops.lhe", card)
    shower = Shower(tops.commands[0], ["PartonLevel:MPI = off"])
    kept = len(list(shower))
    assert shower.pythia.mode("JetMatching:nJetMax") == 1
    assert complaints(shower, capfd) == {}
    assert 0.35 * shower.size < kept < 0.8 * shower.size
