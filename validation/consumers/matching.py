"""Matches Cortado's and MadGraph's events of one script with Pythia, and compares the jet rates.

Exits with 1 if the cross sections or a bin differ by more than 2% and 4 standard deviations.
"""

import argparse
import sys
from functools import reduce
from operator import add
from pathlib import Path

import numpy as np

from . import jet_rates, plot
from .shower import Shower, ShowerError

# The radius of MLM's own measure.
RADIUS = 1.0
TOLERANCE = 0.02


def pulls(ours: jet_rates.Rates, theirs: jet_rates.Rates) -> list[tuple[float, float]]:
    """The relative difference and the pull of the cross section, and of each filled bin."""
    first = np.append(ours.cross_section, ours.histograms)
    second = np.append(theirs.cross_section, theirs.histograms)
    variance = np.append(ours.error**2 + theirs.error**2, ours.variances + theirs.variances)
    return [
        (float(a / b - 1), float((a - b) / np.sqrt(v)))
        for a, b, v in zip(first, second, variance, strict=True)
        if a > 0 and b > 0
    ]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m consumers.matching", description=__doc__)
    parser.add_argument("commands", type=Path, help="the command file beside Cortado's events")
    parser.add_argument("madgraph", type=Path, help="MadGraph's events, at least as many")
    parser.add_argument("--plot", type=Path, default=Path("matched-jet-rates.svg"))
    options = parser.parse_args()
    curves = []
    files = {"MadGraph": [f"Beams:LHEF = {options.madgraph.resolve()}"], "Cortado": []}
    try:
        for seed, (name, settings) in enumerate(files.items(), 1):
            shower = Shower(options.commands, [*jet_rates.PARTONS_ONLY, *settings], seed)
            scale = shower.pythia.parm("JetMatching:qCut")
            curves.append(plot.Curve(name, scale, jet_rates.measure_parts(shower, RADIUS)))
    except ShowerError as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    plot.compare(curves, options.plot)
    totals = [reduce(add, curve.parts) for curve in curves]
    for curve, total in zip(curves, totals, strict=True):
        cells = [f"{p.cross_section:.1f} ± {p.error:.1f}" for p in [*curve.parts, total]]
        print(f"| {curve.label} | {' | '.join(cells)} |")
    found = pulls(totals[1], totals[0])
    bins = [pull for _, pull in found[1:]]
    print(f"The sum of the squared pulls is {sum(p * p for p in bins):.0f} for {len(bins)} bins.")
    return int(any(abs(shift) > TOLERANCE and abs(pull) > 4 for shift, pull in found))


if __name__ == "__main__":
    sys.exit(main())
