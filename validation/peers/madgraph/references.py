"""Runs the scripts of the import tests in MadGraph, and stores its numbers beside them.

Entry point: python3 -m validation.peers.madgraph.references [NAME ...].
"""

import gzip
import json
import math
import shutil
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..errors import BenchmarkError
from . import script
from .install import VERSION, MadGraph

_VALIDATION = Path(__file__).parents[2]
_SCRIPTS = _VALIDATION / "src/test/resources/org/cortado/validation/madgraph-scripts"
_OUTGOING = "1"
_CHARGED_LEPTONS = (11, 13, 15)
# An edge lies just above a quantile, so that rounding cannot move a peak across it.
_MARGIN = 1.01


def observables(lines: Iterable[str]) -> Iterator[dict[str, float]]:
    """Each event's weight, SCALUP, AQCDUP and two sums of transverse masses."""
    rest = iter(lines)
    for line in rest:
        if line.startswith("<event"):
            head = next(rest).split()
            rows = [next(rest).split() for _ in range(int(head[0]))]
            masses = [
                (abs(int(row[0])), math.hypot(float(row[6]), float(row[7]), float(row[10])))
                for row in rows
                if row[1] == _OUTGOING
            ]
            yield {
                "weight": float(head[2]),
                "scalup": float(head[3]),
                "aqcdup": float(head[5]),
                "ht": sum(mass for _, mass in masses),
                "leptons": sum(mass for pdg, mass in masses if pdg in _CHARGED_LEPTONS),
            }


def shape(values: list[float], weights: list[float]) -> list[dict[str, float]]:
    """Edges near the quartiles, each with the share of the weights below it, and its error."""
    ordered = sorted(values)
    total = sum(weights)
    shares = []
    for k in (1, 2, 3):
        edge = float(f"{_MARGIN * ordered[k * len(values) // 4]:.5g}")
        share = sum(w for v, w in zip(values, weights, strict=True) if v < edge) / total
        scatter = sum((w * ((v < edge) - share)) ** 2 for v, w in zip(values, weights, strict=True))
        error = math.sqrt(scatter) / abs(total)
        shares.append({"edge": edge, "share": round(share, 6), "error": round(error, 6)})
    return shares


def record(file: Path, madgraph: MadGraph) -> None:
    """Runs one script, and writes the JSON file of the same name."""
    work = _VALIDATION / "target/madgraph-scripts" / file.stem
    shutil.rmtree(work, ignore_errors=True)
    log = work / "madgraph.log"
    madgraph.run(file.read_text(encoding="utf-8"), log)
    outcome = script.outcome(log.read_text(encoding="utf-8", errors="replace"))
    sample = work / "events.lhe.gz"
    # MadSpin writes a run of its own, whose name sorts after that of the production.
    run = max((work / "process/Events").glob("run_01*"))
    (run / "unweighted_events.lhe.gz").rename(sample)
    shutil.rmtree(work / "process")
    with gzip.open(sample, "rt", encoding="utf-8") as lines:
        events = list(observables(lines))
    weights = [event.pop("weight") for event in events]
    decayed = run.name != "run_01"
    # The log has the production's cross section, and the mean weight has that after the decays.
    ratio = sum(weights) / len(weights) / outcome.cross_section_pb if decayed else 1
    columns = {name: [event[name] for event in events] for name in events[0]}
    numbers = {
        "origin": f"MadGraph5_aMC@NLO {VERSION}" + (" with MadSpin" if decayed else ""),
        "pb": float(f"{ratio * outcome.cross_section_pb:.6g}"),
        "error": float(f"{ratio * outcome.error_pb:.6g}"),
        "events": len(events),
        "shapes": {name: shape(values, weights) for name, values in columns.items() if any(values)},
    }
    file.with_suffix(".json").write_text(json.dumps(numbers) + "\n", encoding="utf-8")


def main(names: list[str]) -> int:
    """Records the named scripts, or all of them."""
    files = [_SCRIPTS / f"{name}.mg5" for name in names] or sorted(_SCRIPTS.glob("*.mg5"))
    try:
        for file in files:
            record(file, MadGraph(Path.home() / ".cache/cortado"))
            print(f"Recorded {file.stem}", flush=True)
    except (BenchmarkError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
