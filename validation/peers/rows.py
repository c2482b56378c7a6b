"""The benchmark's processes, with the figures recorded for them and their targets."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from .errors import BenchmarkError

_BEAMS = "p p > "


@dataclass(frozen=True)
class Row:
    """One line of recorded.csv."""

    process: str
    comix_per_s: float | None
    comix_setup_s: float | None
    target_per_s: float | None

    @property
    def name(self) -> str:
        """The final state, such as `e+ ve 2j`."""
        return self.process.removeprefix(_BEAMS)

    def target(self, measured_comix_per_s: float | None) -> tuple[float | None, bool]:
        """The target for this machine, and whether Comix's rate here could scale it."""
        if self.target_per_s and self.comix_per_s and measured_comix_per_s:
            return self.target_per_s * measured_comix_per_s / self.comix_per_s, True
        return self.target_per_s, False


def all_rows() -> list[Row]:
    """Every row, in the table's order."""
    lines = Path(__file__).with_name("recorded.csv").read_text(encoding="utf-8").splitlines()
    figures = ("comix_per_s", "comix_setup_s", "target_per_s")
    return [
        Row(cells["process"], *(float(cells[key]) if cells[key] else None for key in figures))
        for cells in csv.DictReader(line for line in lines if not line.startswith("#"))
    ]


def select(names: Sequence[str]) -> list[Row]:
    """The named rows in the order given, or all if none is named."""
    known = {row.name: row for row in all_rows()}
    wanted = dict.fromkeys(" ".join(name.split()).removeprefix(_BEAMS) for name in names)
    for name in wanted:
        if name not in known:
            choices = ", ".join(f"'{choice}'" for choice in known)
            raise BenchmarkError(f"there is no row '{name}'; choose from {choices}")
    return [known[name] for name in wanted or known]
