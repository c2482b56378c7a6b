"""The kT jet rates of a showered Z + jets sample."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pythia8mc
from numpy.typing import NDArray

from .shower import Shower

RADIUS = 0.4
# Bins of sqrt(d) in GeV, with 15 and 30 among the edges.
EDGES = 15 * 2 ** (np.arange(-5, 12) / 3)
PARTONS_ONLY = [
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
    shower = Shower(commands, PARTONS_ONLY, seed)
    histograms, variances = _histograms(list(_resolve(shower, RADIUS)))
    return Rates(*shower.cross_section(), histograms, variances)


def measure_parts(shower: Shower, radius: float) -> list[Rates]:
    """The rates of a mixed file, for each number of partons that its events have."""
    rows = list(_resolve(shower, radius))
    parts = []
    for partons in range(1 + max(row.partons for row in rows)):
        own = [row for row in rows if row.partons == partons]
        total = sum(row.weight for row in own)
        variance = sum(row.weight**2 for row in own)
        parts.append(Rates(total, variance**0.5, *_histograms(own)))
    return parts


class _Resolved(NamedTuple):
    weight: float
    partons: int
    scales: list[float]


def _resolve(shower: Shower, radius: float) -> Iterator[_Resolved]:
    # No cluster reaches this least jet pT, so those that join the beam are dropped.
    finder = pythia8mc.SlowJet(_KT, radius, 1e9, 25, _ALL_PARTICLES, _TRUE_MASSES, None, False)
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
        partons = sum(row.isFinal() and row.isParton() for row in shower.pythia.process)
        yield _Resolved(weight / shower.size, partons, found)


def _histograms(rows: Sequence[_Resolved]) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    weights = np.array([row.weight for row in rows])
    columns = np.reshape([row.scales for row in rows], (-1, 2)).T
    sums, variances = (
        np.array([np.histogram(column, EDGES, weights=w)[0] for column in columns])
        for w in (weights, np.square(weights))
    )
    return sums, variances
