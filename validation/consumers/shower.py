"""Showers Cortado's events with Pythia 8, from the command files beside them, into one HepMC3 file.

The cross sections of several command files are added, as those of `--split` must be. The weights
in the output are in pb, and their sum is the cross section.
"""

import argparse
import contextlib
import graphlib
import math
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pyhepmc
import pythia8mc

PB_PER_MB = 1e9
# Print:quiet would also stop Pythia from reporting and counting its errors.
_NO_LISTINGS = [
    "Init:showProcesses = off",
    "Init:showMultipartonInteractions = off",
    "Init:showChangedSettings = off",
    "Init:showChangedParticleData = off",
    "Next:numberCount = 0",
    *(f"Next:numberShow{listing} = 0" for listing in ("LHA", "Info", "Process", "Event")),
]


class ShowerError(Exception):
    """Pythia could not start, or could not read all events."""


class Shower:
    """One run of Pythia over the events of one command file."""

    def __init__(self, commands: Path, settings: Sequence[str] = (), seed: int = 1) -> None:
        if not commands.is_file():
            raise ShowerError(f"there is no command file {commands}")
        self.pythia: Any = pythia8mc.Pythia("", False)
        own = [*_NO_LISTINGS, "Random:setSeed = on", f"Random:seed = {seed}"]
        # The command file names its events without their folder.
        with contextlib.chdir(commands.parent):
            read = self.pythia.readFile(commands.name) and all(
                self.pythia.readString(line) for line in [*own, *settings]
            )
            # The settings of MLM matching veto nothing without their hook.
            self.matching: Any = None
            if self.pythia.flag("JetMatching:merge"):
                self.matching = pythia8mc.JetMatchingMadgraph()
                self.pythia.setUserHooksPtr(self.matching)
            if not (read and self.pythia.init()):
                raise ShowerError(f"Pythia did not start from {commands}; its message says why")
        self.size: int = self.pythia.mode("Main:numberOfEvents")
        self.failures = 0
        self.weights: list[float] = []
        # Pythia's mean weight in mb, and the number of events that it had seen by then.
        self._mean = 0.0
        self._counted = 0

    @property
    def info(self) -> Any:
        """A copy of Pythia's `Info`, as it is now."""
        return self.pythia.infoPython()

    def __iter__(self) -> Iterator[float]:
        """Showers the events in turn, and yields the weights of those that merging keeps."""
        return (weight for weight in self.every_event() if weight != 0)

    def every_event(self) -> Iterator[float]:
        """Also yields the events that CKKW-L vetoes, whose weight is 0. MLM skips its own."""
        while self.info.nSelected() < self.size:
            if self.pythia.next():
                info = self.info
                if info.nSelected() > self.size:
                    break
                weight = info.weight()
                self.weights.append(weight)
                # Pythia renews its mean with each kept event, but with only some vetoed ones.
                if weight != 0 or info.sigmaGen() != self._mean:
                    self._mean, self._counted = info.sigmaGen(), len(self.weights)
                yield weight
            elif self.info.atEndOfFile():
                break
            else:
                self.failures += 1
        if self.info.nSelected() < self.size:
            raise ShowerError(f"Pythia read {self.info.nSelected()} of {self.size} events")

    def cross_section(self) -> tuple[float, float]:
        """Pythia's result in pb, or with MLM the kept weights' mean; the error is their scatter."""
        mean = sum(self.weights) / self.size
        variance = sum(weight**2 for weight in self.weights) / self.size - mean**2
        value = self._mean * PB_PER_MB * self._counted / max(1, len(self.weights))
        return mean if self.matching else value, math.sqrt(max(0, variance) / self.size)


def to_hepmc(record: Any) -> Any:
    """Pythia's event record with its history; row 0, the whole system, is left out."""
    event = pyhepmc.GenEvent(pyhepmc.Units.GEV, pyhepmc.Units.MM)
    mothers = {i: [m for m in record[i].motherList() if m > 0] for i in range(1, record.size())}
    particles: dict[int, Any] = {}
    ends: dict[int, Any] = {}
    # HepMC3 cannot read a particle before its mothers, which is where Pythia puts some.
    for index in graphlib.TopologicalSorter(mothers).static_order():
        row = record[index]
        momentum = (row.px(), row.py(), row.pz(), row.e())
        particle = particles[index] = pyhepmc.GenParticle(momentum, row.id(), row.statusHepMC())
        particle.generated_mass = row.m()
        event.add_particle(particle)
        if not mothers[index]:
            continue
        vertex = next((ends[mother] for mother in mothers[index] if mother in ends), None)
        if vertex is None:
            vertex = pyhepmc.GenVertex((row.xProd(), row.yProd(), row.zProd(), row.tProd()))
            event.add_vertex(vertex)
        for mother in mothers[index]:
            if mother not in ends:
                ends[mother] = vertex
                vertex.add_particle_in(particles[mother])
        vertex.add_particle_out(particle)
    return event


def shower_into(output: Path, commands: Sequence[Path], settings: Sequence[str], seed: int) -> None:
    """Writes the events that merging keeps, and prints the cross sections."""
    run_info = pyhepmc.GenRunInfo()
    results = []
    written = 0
    with pyhepmc.open(output, "w") as writer:
        for index, file in enumerate(commands):
            shower = Shower(file, settings, seed * len(commands) + index)
            for _ in shower:
                if written == 0:
                    run_info.weight_names = shower.info.weightNameVector()
                event = to_hepmc(shower.pythia.event)
                event.event_number = written = written + 1
                event.run_info = run_info
                event.weights = [w / shower.size for w in shower.info.weightValueVector()]
                writer.write(event)
            value, error = shower.cross_section()
            results.append((value, error))
            print(f"{file}: {value:.6g} +- {error:.2g} pb; Pythia failed on {shower.failures}")
    total, error = sum(r[0] for r in results), math.hypot(*(r[1] for r in results))
    print(f"Total: {total:.6g} +- {error:.2g} pb in {written} events")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commands", nargs="+", type=Path, metavar="FILE.cmnd")
    parser.add_argument("-o", "--output", type=Path, required=True, help="a new .hepmc(.gz) file")
    parser.add_argument("--set", action="append", default=[], help="such as HadronLevel:all=off")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    if options.output.exists():
        parser.error(f"{options.output} exists; remove it, or choose another name")
    if not options.output.parent.is_dir():
        parser.error(f"there is no folder {options.output.parent}")
    if not 0 < (options.seed + 1) * len(options.commands) <= 900_000_000 or options.seed == 0:
        parser.error("--seed is out of Pythia's range; take one from 1 to a million")
    try:
        shower_into(options.output, options.commands, options.set, options.seed)
    except ShowerError as error:
        options.output.unlink(missing_ok=True)
        print(f"error: {error}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
