"""The benchmark's processes, with the figures recorded for them on another machine."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .card import sherpa_card
from .errors import BenchmarkError

_BEAMS = "p p > "
_HERE = Path(__file__).parent
# What experiments run. Each has a card for either program in samples/.
_SAMPLES = (
    "z-merged",
    "top-decayed",
    "vbf-higgs",
    "same-sign-ww",
    "four-leptons",
    "w-ht-slice",
    "ee-5-jets",
)
_CUT_DIFFERENTLY = (
    "z-merged",  # Sherpa keeps its jets apart by Delta R, and Cortado by the kT measure.
    "top-decayed",  # Sherpa also counts a top quark that radiates the jet as it decays.
)
# Shorter runs would mostly time Java's compiler, so the fastest rows get more events.
_EVENTS, _EVENTS_IF_FAST = 200_000, 1_000_000
_FAST = ("e+ ve", "e+ ve j", "e- e+", "e- e+ j", "t t~", "t t~ j", "2j", "3j")


@dataclass(frozen=True)
class Row:
    """A process in the paper's set-up: one line of recorded.csv."""

    process: str
    comix_per_s: float | None = None
    comix_setup_s: float | None = None

    @property
    def name(self) -> str:
        """The final state, such as `e+ ve 2j`."""
        return self.process.removeprefix(_BEAMS)

    @property
    def same_cuts(self) -> bool:
        """Whether both programs cut alike, so that their cross sections must agree."""
        return self.name not in _CUT_DIFFERENTLY

    @property
    def events(self) -> int:
        """How many events Cortado makes, unless --events says otherwise."""
        return _EVENTS_IF_FAST if self.name in _FAST else _EVENTS

    def sherpa_card(self) -> str:
        """The text of Comix's run card."""
        return sherpa_card(self.name)

    def cortado_arguments(self) -> list[str]:
        """What tells `cortado generate` the process and the set-up."""
        return ["-p", self.process, "--set", "preset=mc4lhc"]


class Sample(Row):
    """A sample as experiments run it. Its name stands in place of a process."""

    def sherpa_card(self) -> str:
        """The common settings, then the sample's own."""
        parts = (_HERE / "samples" / f"{part}.sherpa.yaml" for part in ("common", self.name))
        return "".join(part.read_text(encoding="utf-8") for part in parts)

    def cortado_arguments(self) -> list[str]:
        """The sample's card."""
        return [str(_HERE / "samples" / f"{self.name}.cortado.yaml")]


def all_rows() -> list[Row]:
    """Every row, in the table's order."""
    lines = (_HERE / "recorded.csv").read_text(encoding="utf-8").splitlines()
    figures = ("comix_per_s", "comix_setup_s")
    recorded = [
        Row(cells["process"], *(float(cells[key]) if cells[key] else None for key in figures))
        for cells in csv.DictReader(line for line in lines if not line.startswith("#"))
    ]
    return [*recorded, *map(Sample, _SAMPLES)]


def select(names: Sequence[str]) -> list[Row]:
    """The named rows in the order given, or all if none is named."""
    known = {row.name: row for row in all_rows()}
    wanted = dict.fromkeys(" ".join(name.split()).removeprefix(_BEAMS) for name in names)
    for name in wanted:
        if name not in known:
            choices = ", ".join(f"'{choice}'" for choice in known)
            raise BenchmarkError(f"there is no row '{name}'; choose from {choices}")
    return [known[name] for name in wanted or known]
