"""Merges Z + 0, 1 and 2 jets at three merging scales, and plots the jet rates.

Exits with 1 if the merged cross section moves by 10% or more.
"""

import argparse
import sys
import tempfile
from functools import reduce
from operator import add
from pathlib import Path

from . import cortado, jet_rates, plot

SCALES = (15, 30, 45)
TOLERANCE = 0.1


def merged(folder: Path, scale: int, events: int) -> list[jet_rates.Rates]:
    """The rates of each multiplicity; every scale has random numbers of its own."""
    sample = cortado.generate(
        folder / f"z{scale}.lhe",
        (cortado.ROOT / "examples" / "z-merged.yaml").read_text(),
        *("--split", "-n", str(events), "--seed", str(scale), "--set", f"merging.scale={scale}"),
    )
    return [jet_rates.measure(file, 10 * scale + n) for n, file in enumerate(sample.commands)]


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m consumers", description=__doc__)
    parser.add_argument("-n", "--events", type=int, default=5000, help="for each of nine files")
    parser.add_argument("--plot", type=Path, nargs="+", default=[Path("jet-rates.svg")])
    options = parser.parse_args()
    for file in options.plot:
        if file.suffix not in {".svg", ".png", ".pdf"} or not file.parent.is_dir():
            parser.error(f"--plot {file} must be an .svg, .png or .pdf file in an existing folder")
    with tempfile.TemporaryDirectory() as folder:
        runs = {scale: merged(Path(folder), scale, options.events) for scale in SCALES}
    print("| Merging scale | Z + 0j | Z + 1j | Z + 2j | Merged |\n|---|---|---|---|---|")
    for scale, parts in runs.items():
        cells = [f"{p.cross_section:.0f} ± {p.error:.0f}" for p in [*parts, reduce(add, parts)]]
        print(f"| {scale} GeV | {' | '.join(cells)} |")
    for file in options.plot:
        plot.draw(runs, file)
    totals = [sum(part.cross_section for part in parts) for parts in runs.values()]
    spread = max(totals) / min(totals) - 1
    print(f"\nThe merged cross section, in pb, moves by {spread:.1%}.")
    return 0 if spread < TOLERANCE else 1


if __name__ == "__main__":
    sys.exit(main())
