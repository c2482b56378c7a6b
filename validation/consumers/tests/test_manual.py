"""The commands of docs/showers.md, as a user would type them."""

import re
from pathlib import Path

import pyhepmc
import pytest

from .. import jet_rates, plot
from .pages import run_page


@pytest.fixture(scope="module")
def session(tmp_path_factory: pytest.TempPathFactory) -> tuple[Path, str]:
    """The folder in which the commands ran, and what they printed."""
    folder = tmp_path_factory.mktemp("manual")
    return folder, run_page("showers.md", folder)


def test_a_card_becomes_showered_merged_events(session: tuple[Path, str]) -> None:
    folder, printed = session
    assert printed.count("Pythia failed on 0") == 3
    ((total, count),) = re.findall(r"^Total: (\S+) \+- \S+ pb in (\d+) events", printed, re.M)
    weights = []
    with pyhepmc.open(folder / "z.hepmc.gz") as events:
        for event in events:
            weights.append(event.weight("Weight"))
            final = event.numpy.particles.status == 1
            assert event.numpy.particles.e[final].sum() == pytest.approx(13600, rel=1e-6)
            assert {11, -11, 211} <= set(event.numpy.particles.pid[final])
    assert 100 < len(weights) == int(count) < 300
    assert sum(weights) == pytest.approx(float(total), rel=1e-5)


def test_the_multiplicities_meet_at_the_merging_scale(session: tuple[Path, str]) -> None:
    folder, _ = session
    parts = [jet_rates.measure(folder / f"z_{jets}j.cmnd", 1 + jets) for jets in range(3)]
    below = jet_rates.EDGES[1:] <= 30
    for jets, part in enumerate(parts):
        # Later emissions move a few events across the scale.
        for rate in range(2):
            soft = part.histograms[rate][below].sum()
            hard = part.histograms[rate][~below].sum()
            assert (hard > soft) == (rate < jets)
    plot.draw({30: parts}, folder / "rates.svg")
    assert "Z + 2j part" in (folder / "rates.svg").read_text()
