"""The results as one picture: generation, set-up and memory side by side."""

from collections.abc import Callable
from pathlib import Path

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import LogLocator, NullFormatter, StrMethodFormatter

from .results import Result, Results
from .table import figure

_CORTADO, _COMIX, _INK = "#b4530a", "#2b6cb0", "#444444"
# Label: marker, edge colour, face colour, size.
_SERIES = {
    "Cortado": ("o", _CORTADO, _CORTADO, 7),
    "Comix": ("s", _COMIX, _COMIX, 6),
    "Comix, recorded on another machine": ("s", _COMIX, "white", 6),
}
# A panel shows Cortado's figure and Comix's.
_Figures = Callable[[Result], tuple[float | None, float | None]]
_PANELS: dict[str, _Figures] = {
    "Unweighted events per CPU second": lambda r: (r.cortado_per_s, r.comix_per_s),
    "Set-up, CPU seconds": lambda r: (r.cortado_setup_s, r.comix_setup_s),
    "Peak memory, MiB": lambda r: (r.cortado_peak_mb, r.comix_peak_mb),
}


def draw(results: Results, path: Path) -> None:
    """Writes the picture in the format that `path` names."""
    rows = results.rows
    # A fixed salt and no date: the same results give the same file.
    with mpl.rc_context({"svg.hashsalt": "cortado", "svg.fonttype": "none", "font.size": 9}):
        picture = Figure(figsize=(10, 1.4 + 0.3 * len(rows)), layout="constrained")
        panels = picture.subplots(1, len(_PANELS), sharey=True, width_ratios=[5, 3, 2])
        legend: dict[str, Line2D] = {}
        for axes, (title, figures) in zip(panels, _PANELS.items(), strict=True):
            legend |= _mark(axes, rows, figures)
            _style(axes, title)
        _label_rows(panels[0], rows)
        labels = [label for label in _SERIES if label in legend]
        if labels:
            handles = [legend[label] for label in labels]
            picture.legend(handles, labels, loc="outside upper center", ncols=3, frameon=False)
        picture.supxlabel(results.machine, fontsize=7, color=_INK, parse_math=False)
        picture.savefig(path, metadata={"Date": None})


def _mark(axes: Axes, rows: list[Result], figures: _Figures) -> dict[str, Line2D]:
    drawn = {}
    for place, row in enumerate(rows):
        ours, theirs = figures(row)
        points = {
            "Comix" if row.comix_ran_here else "Comix, recorded on another machine": theirs,
            "Cortado": ours,
        }
        for label, value in points.items():
            if value:
                marker, edge, face, size = _SERIES[label]
                (drawn[label],) = axes.plot(value, place, marker, mec=edge, mfc=face, ms=size)
    return drawn


def _style(axes: Axes, title: str) -> None:
    low, high = axes.dataLim.intervalx if axes.lines else (10, 1000)
    axes.set_xlim(low / 3, high * 4)
    axes.set_xscale("log")
    axes.xaxis.set_major_locator(LogLocator(numticks=10))
    axes.xaxis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))
    axes.xaxis.set_minor_formatter(NullFormatter())
    axes.set_title(title, loc="left", fontsize=10)
    axes.grid(color="#e8e8e8")
    axes.tick_params(axis="y", length=0)
    for side in ("top", "right", "left"):
        axes.spines[side].set_visible(False)


def _label_rows(axes: Axes, rows: list[Result]) -> None:
    axes.set_yticks(range(len(rows)), [row.process for row in rows])
    axes.set_ylim(len(rows) - 0.5, -0.5)
    for place, row in enumerate(rows):
        if row.ratio and row.cortado_per_s:
            right = max(row.cortado_per_s, row.comix_per_s or 0)
            text = f"{figure(row.ratio)}\N{MULTIPLICATION SIGN}"
            axes.text(1.3 * right, place, text, color=_CORTADO, va="center")
