"""One row of the comparison with MadGraph, and the table of all rows."""

import csv
import math
from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields
from pathlib import Path

# The two programs' CTEQ6L1 differ by about this share.
_PDF_ERROR = 0.003


@dataclass(frozen=True)
class Comparison:
    """Whole CPU seconds and cross sections in pb, for the same number of events."""

    process: str
    events: float
    cortado_s: float
    madgraph_s: float
    cortado_pb: float
    cortado_error_pb: float
    madgraph_pb: float
    madgraph_error_pb: float

    @property
    def pull(self) -> float:
        """The difference of the cross sections over its error, that of the PDF included."""
        errors = (self.cortado_error_pb, self.madgraph_error_pb, _PDF_ERROR * self.cortado_pb)
        return (self.cortado_pb - self.madgraph_pb) / math.hypot(*errors)


def read(path: Path) -> dict[str, Comparison]:
    """The stored rows by their processes; none if there is no file."""
    lines = path.read_text(encoding="utf-8").splitlines() if path.exists() else []
    return {row[0]: Comparison(row[0], *map(float, row[1:])) for row in csv.reader(lines[1:])}


def write(path: Path, rows: Iterable[Comparison]) -> None:
    """Replaces the stored rows."""
    with path.open("w", encoding="utf-8", newline="") as file:
        names = [field.name for field in fields(Comparison)]
        writer = csv.DictWriter(file, names, lineterminator="\n")
        writer.writeheader()
        writer.writerows(map(asdict, rows))


def table(rows: Iterable[Comparison]) -> str:
    """The rows in Markdown."""
    lines = [
        "| Process | Events | Cortado, CPU s | MadGraph, CPU s | Ratio | Pull |",
        "| --- | ---: | ---: | ---: | ---: | ---: |",
    ]
    lines += [
        f"| `{row.process}` | {row.events:,.0f} | {row.cortado_s:.1f} | {row.madgraph_s:.0f} "
        f"| {row.madgraph_s / row.cortado_s:.0f} | {row.pull:.1f} |"
        for row in rows
    ]
    return "\n".join(lines)
