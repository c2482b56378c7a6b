"""Entry point: python3 -m validation.peers.madgraph."""

import argparse
import shutil
import sys
from pathlib import Path

from .. import cortado, options, rows
from ..errors import BenchmarkError
from . import comparison, script
from .install import MadGraph

_DEFAULT_ROWS = ["e+ ve", "e+ ve j", "e+ ve 2j", "t t~", "t t~ j", "2j"]


def compare(row: rows.Row, chosen: argparse.Namespace) -> comparison.Comparison:
    """Runs MadGraph, and then Cortado for as many events as that has made."""
    if isinstance(row, rows.Sample):
        raise BenchmarkError(f"'{row.name}' has no script for MadGraph; choose a process")
    # MadGraph takes a tilde anywhere in a path for the home folder.
    work: Path = chosen.output / "madgraph" / row.name.replace(" ", "_").replace("~", "bar")
    log = work / "madgraph.log"
    shutil.rmtree(work, ignore_errors=True)
    usage = MadGraph(chosen.cache).run(script.script(row.name, int(chosen.events)), log)
    theirs = script.outcome(log.read_text(encoding="utf-8", errors="replace"))
    shutil.rmtree(work / "process")
    ours = cortado.generate(chosen.cortado, row, theirs.events, work)
    return comparison.Comparison(
        row.process,
        theirs.events,
        round(ours.cpu_s, 2),
        round(usage.cpu_s, 2),
        ours.cross_section_pb,
        ours.error_pb,
        theirs.cross_section_pb,
        theirs.error_pb,
    )


def main() -> int:
    """Replaces the rows that were run in madgraph.csv, and prints the table."""
    parser = argparse.ArgumentParser(
        prog="python3 -m validation.peers.madgraph",
        description="Times MadGraph and Cortado for the same events.",
    )
    parser.add_argument("rows", nargs="*", metavar="ROW", default=_DEFAULT_ROWS)
    parser.add_argument("--events", type=options.positive, default=10_000, metavar="N")
    options.add_paths(parser)
    chosen = parser.parse_args()
    file = chosen.output / "madgraph.csv"
    try:
        wanted = rows.select(chosen.rows)
        cortado.build(chosen.cortado)
        for row in wanted:
            result = compare(row, chosen)
            comparison.write(file, {**comparison.read(file), row.process: result}.values())
    except BenchmarkError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    print(comparison.table(comparison.read(file).values()))
    return 0


if __name__ == "__main__":
    sys.exit(main())
