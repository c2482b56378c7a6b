"""What the benchmark found: one flat record a row, kept in results.json and results.csv."""

import csv
import math
from dataclasses import asdict, dataclass, field, fields, replace
from pathlib import Path
from typing import Any, Literal, Self

from . import store
from .comix import Generation, Integration
from .cortado import CortadoRun
from .errors import BenchmarkError
from .rows import Row, all_rows, select

# Measured just before Cortado, measured earlier on this machine, or copied from recorded.csv.
Source = Literal["measured", "cached", "recorded", "none"]


@dataclass(frozen=True)
class Result:
    """Rates are unweighted events per CPU second. None means not measured."""

    process: str
    comix_source: Source
    comix_note: str = ""
    comix_per_s: float | None = None
    comix_spread: float | None = None
    comix_setup_s: float | None = None
    comix_peak_mb: float | None = None
    comix_pb: float | None = None
    comix_error_pb: float | None = None
    cortado_note: str = ""
    cortado_version: str = ""
    cortado_events: int | None = None
    cortado_per_s: float | None = None
    cortado_setup_s: float | None = None
    cortado_cpu_s: float | None = None
    cortado_peak_mb: float | None = None
    cortado_efficiency: float | None = None
    cortado_pass_share: float | None = None
    cortado_pb: float | None = None
    cortado_error_pb: float | None = None
    ratio: float | None = None
    pull: float | None = None

    @property
    def comix_ran_here(self) -> bool:
        """Whether Comix's figures may be compared with Cortado's."""
        return self.comix_source in ("measured", "cached")

    @property
    def comix_cpu_s(self) -> float | None:
        """Comix's set-up here, plus the time that Cortado's number of events takes at its rate."""
        if self.comix_ran_here and self.comix_setup_s and self.comix_per_s and self.cortado_events:
            return self.comix_setup_s + self.cortado_events / self.comix_per_s
        return None

    @property
    def whole_run_ratio(self) -> float | None:
        """Comix's CPU time over Cortado's, with the set-up of both."""
        theirs, ours = self.comix_cpu_s, self.cortado_cpu_s
        return theirs / ours if theirs and ours else None

    @property
    def row(self) -> Row:
        """The row that these figures belong to."""
        return select([self.process])[0]

    def with_cortado(self, run: CortadoRun) -> Self:
        """Adds Cortado's figures and, if Comix ran on this machine too, the comparison."""
        ratio = pull = None
        if self.comix_ran_here and self.comix_per_s:
            ratio = run.per_s / self.comix_per_s
        if self.comix_pb and self.comix_error_pb and self.row.same_cuts:
            error = math.hypot(run.error_pb, self.comix_error_pb)
            pull = (run.cross_section_pb - self.comix_pb) / error
        return replace(
            self,
            cortado_version=run.version,
            cortado_events=run.events,
            cortado_per_s=run.per_s,
            cortado_setup_s=run.setup_s,
            cortado_cpu_s=run.cpu_s,
            cortado_peak_mb=run.peak_mb,
            cortado_efficiency=run.efficiency,
            cortado_pass_share=run.pass_share,
            cortado_pb=run.cross_section_pb,
            cortado_error_pb=run.error_pb,
            ratio=ratio,
            pull=pull,
        )


def comix_measured(row: Row, setup: Integration, rate: Generation, source: Source) -> Result:
    """Comix's half of a row, from runs on this machine."""
    return Result(
        row.process,
        source,
        comix_per_s=rate.per_s,
        comix_spread=(max(rate.runs_per_s) - min(rate.runs_per_s)) / rate.per_s,
        comix_setup_s=setup.cpu_s,
        comix_peak_mb=max(setup.peak_mb, rate.peak_mb),
        comix_pb=setup.cross_section_pb,
        comix_error_pb=setup.error_pb,
    )


def comix_recorded(row: Row, reason: str) -> Result:
    """Comix's half of a row that was not measured here, for the given reason."""
    return Result(
        row.process,
        "recorded" if row.comix_per_s else "none",
        comix_note=reason,
        comix_per_s=row.comix_per_s,
        comix_setup_s=row.comix_setup_s,
    )


@dataclass
class Results:
    """All rows measured on one machine. A later run replaces only the rows that it measures."""

    machine: str
    rows: list[Result] = field(default_factory=list)
    example_wall_s: float | None = None

    @classmethod
    def load(cls, folder: Path, machine: str) -> Self:
        """The results in `folder`, or none yet."""
        path = folder / "results.json"
        if not path.exists():
            return cls(machine)
        saved = store.read_json(path)
        try:
            rows = [Result(**row) for row in saved["rows"]]
            results = cls(saved["machine"], rows, saved["example_wall_s"])
        except (KeyError, TypeError) as error:
            raise BenchmarkError(f"{path} is not this benchmark's; change --output") from error
        if results.machine != machine:
            raise BenchmarkError(f"{path} is from {results.machine}; change --output")
        return results

    @classmethod
    def from_csv(cls, path: Path) -> Self:
        """Reads a results.csv, whose first line names the machine."""
        machine, *lines = path.read_text(encoding="utf-8").splitlines()
        rows = [
            Result(**{name: _parse(name, text) for name, text in cells.items() if text})
            for cells in csv.DictReader(lines)
        ]
        return cls(machine.removeprefix("# "), rows)

    def put(self, result: Result) -> None:
        """Adds or replaces a row."""
        known = {row.process: row for row in (*self.rows, result)}
        self.rows = [known[row.process] for row in all_rows() if row.process in known]

    def save(self, folder: Path) -> None:
        """Writes results.json and results.csv."""
        store.write_json(folder / "results.json", asdict(self))
        with (folder / "results.csv").open("w", encoding="utf-8", newline="") as file:
            file.write(f"# {self.machine}\n")
            writer = csv.DictWriter(file, [f.name for f in fields(Result)], lineterminator="\n")
            writer.writeheader()
            writer.writerows(asdict(row) for row in self.rows)


def _parse(name: str, text: str) -> Any:
    if name == "process" or name.endswith(("_source", "_note", "_version")):
        return text
    return int(text) if name == "cortado_events" else float(text)
