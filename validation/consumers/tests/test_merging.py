"""CKKW-L merging runs from our command files, and Pythia measures the jets as we do."""

import subprocess

import pytest

from ..cortado import ROOT
from ..shower import Shower
from .cards import MERGED
from .conftest import Samples
from .messages import complaints

_OUR_MEASURE = ROOT / "validation/src/main/java/org/cortado/validation/consumers/MergingScales.java"


@pytest.fixture(scope="module")
def our_scales(samples: Samples) -> dict[str, list[float]]:
    files = [samples(name).events[0] for name in MERGED]
    jar = ROOT / "target/launcher/cortado.jar"
    lines = subprocess.check_output(["java", "-cp", jar, _OUR_MEASURE, *files], text=True)
    return {
        name: [float(word) for word in line.split()]
        for name, line in zip(MERGED, lines.splitlines(), strict=True)
    }


@pytest.mark.parametrize("name", MERGED)
def test_pythia_merges_and_agrees_on_every_scale(
    name: str,
    samples: Samples,
    our_scales: dict[str, list[float]],
    capfd: pytest.CaptureFixture[str],
) -> None:
    sample = samples(name)
    shower = Shower(sample.commands[0], ["PartonLevel:MPI = off"])
    hooks = shower.pythia.mergingHooksPtr
    ours, theirs, jets = [], [], set()
    for count, weight in enumerate(shower.every_event()):
        if weight != 0 and count % 10 == 0:
            final = [particle for particle in shower.pythia.event if particle.isFinal()]
            assert not any(particle.colType() or particle.isResonance() for particle in final)
        jets.add(hooks.nHardNow())
        if hooks.nHardNow() > 0:
            ours.append(our_scales[name][shower.info.nSelected() - 1])
            theirs.append(hooks.tmsHardNow())
    assert complaints(shower, capfd) == {}
    assert shower.failures == 0
    assert len(shower.weights) == len(our_scales[name])
    assert jets == set(range(hooks.nMaxJets() + 1))
    assert theirs == pytest.approx(ours, rel=1e-6)
    assert hooks.tms() <= min(theirs) < 1.1 * hooks.tms(), "nothing below the cut, and no hole"
    assert 0 < shower.weights.count(0) < len(shower.weights)


def test_an_event_below_the_cut_would_be_noticed(
    samples: Samples, capfd: pytest.CaptureFixture[str]
) -> None:
    shower = Shower(samples("lep-durham.lhe").commands[0], ["Merging:TMS = 6.3"])
    list(shower)
    assert any("fails merging scale cut" in message for message in complaints(shower, capfd))
