"""Jet rates of several samples, with their ratios to one of them."""

from collections.abc import Mapping, Sequence
from functools import reduce
from operator import add
from pathlib import Path
from typing import NamedTuple

import matplotlib as mpl
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import NullFormatter, StrMethodFormatter

from .jet_rates import EDGES, Rates

_COLOURS = ("#0072b2", "#333333", "#d55e00")
_DASHES = (":", "--", "-.")
_NAMES = (r"$\sqrt{d_{01}}$", r"$\sqrt{d_{12}}$")


class Curve(NamedTuple):
    """One sample: its merging scale in GeV, and the rates of each multiplicity."""

    label: str
    scale: float
    parts: Sequence[Rates]


def draw(runs: Mapping[int, Sequence[Rates]], file: Path) -> None:
    """`runs` holds, for each merging scale, the rates of each multiplicity."""
    compare([Curve(f"Merged at {scale} GeV", scale, runs[scale]) for scale in sorted(runs)], file)


def compare(curves: Sequence[Curve], file: Path) -> None:
    """The middle curve is the reference, and its multiplicities are shown."""
    middle = curves[len(curves) // 2]
    widths, centres = np.diff(np.log10(EDGES)), np.sqrt(EDGES[1:] * EDGES[:-1])
    figure = Figure(figsize=(9, 5), layout="constrained")
    axes = figure.subplots(2, 2, sharex=True, height_ratios=(5, 2))
    for row, name in enumerate(_NAMES):
        top, bottom = axes[:, row]
        reference = reduce(add, middle.parts).histograms[row]
        reference = np.where(reference > 0, reference, np.nan)
        for index, (label, scale, parts) in enumerate(curves):
            total = reduce(add, parts)
            colour, shifted = _COLOURS[index], centres * 1.04 ** (index - 1)
            values, errors = total.histograms[row], np.sqrt(total.variances[row])
            top.stairs(values / widths, EDGES, baseline=None, color=colour, lw=1.4, label=label)
            bottom.stairs(values / reference, EDGES, baseline=None, color=colour)
            bottom.errorbar(shifted, values / reference, errors / reference, fmt="none", c=colour)
            for panel in (top, bottom):
                panel.axvline(scale, color=colour, lw=0.6, alpha=0.5)
        for jets, part in enumerate(middle.parts):
            label = f"{middle.label}, Z + {jets}j part"
            values, dash = part.histograms[row] / widths, _DASHES[jets % len(_DASHES)]
            top.stairs(values, EDGES, baseline=None, color="#888888", ls=dash, label=label)
        peak = np.nanmax(reference / widths)
        top.set(yscale="log", ylim=(peak / 2000, peak * 2))
        top.set_ylabel(f"d\N{GREEK SMALL LETTER SIGMA} / d log {name} [pb]")
        bottom.set(xscale="log", xlim=(EDGES[0], EDGES[-1]), ylim=(0.6, 1.4))
        bottom.set(xlabel=f"{name} [GeV]", ylabel="Ratio")
        bottom.set_xticks([5, 10, 15, 30, 45, 100])
        bottom.xaxis.set_major_formatter(StrMethodFormatter("{x:g}"))
        bottom.xaxis.set_minor_formatter(NullFormatter())
    axes[0, 0].legend(loc="lower left", fontsize=8, framealpha=1)
    with mpl.rc_context({"svg.hashsalt": "cortado"}):
        figure.savefig(file, metadata={"Date": None} if file.suffix == ".svg" else None)
