"""The kT jet rates of a showered Z + jets sample."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pythia8mc
from numpy.typing import NDArray

from .shower import Shower

RADIUS = 0.4
# Bins of sqrt(d) in GeV, with 15 and 30 among the edges.
EDGES = 15 * 2 ** (np.arange(-5, 12) / 3)
_PARTONS_ONLY = [
    "HadronLevel:all = off",
    "PartonLevel:MPI = off",
    "PartonLevel:Remnants = off",
    "Check:event = off",
    "TimeShower:QEDshowerByL = off",
    "TimeShower:QEDshowerByQ = off",
    "SpaceShower:QEDshowerByQ = off",
]
_ALL_PARTICLES, _TRUE_MASSES, _KT = 1, 2, 1


@dataclass(frozen=True)
class Rates:
    """In pb. The histograms have a row for sqrt(d01) and one for sqrt(d12)."""

    cross_section: float
    error: float
    histograms: NDArray[np.float64]
    variances: NDArray[np.float64]

    def __add__(self, other: "Rates") -> "Rates":
        return Rates(
            self.cross_section + other.cross_section,
            float(np.hypot(self.error, other.error)),
            self.histograms + other.histograms,
            self.variances + other.variances,
        )


def measure(commands: Path, seed: int) -> Rates:
    """Showers one file and clusters its partons; d01 and d12 resolve the first and second jet."""
    shower = Shower(commands, _PARTONS_ONLY, seed)
    # No cluster reaches this least jet pT, so those that join the beam are dropped.
    finder = pythia8mc.SlowJet(_KT, RADIUS, 1e9, 25, _ALL_PARTICLES, _TRUE_MASSES, None, False)
    scales, weights = [], []
    for weight in shower:
        event = shower.pythia.event
        for particle in event:
            if particle.isLepton():
                particle.statusNeg()
        finder.setup(event)
        found = [0.0, 0.0]
        for clusters in (2, 1):
            if finder.sizeAll() >= clusters:
                finder.stopAtN(clusters)
                found[clusters - 1] = finder.dNext() ** 0.5
        scales.append(found)
        weights.append(weight / shower.size)
    histograms, variances = (
        np.array([np.histogram(column, EDGES, weights=w)[0] for column in np.transpose(scales)])
        for w in (np.array(weights), np.square(weights))
    )
    return Rates(*shower.cross_section(), histograms, variances)
