"""The results as Markdown."""

import math
from collections.abc import Callable

from .results import Result, Results
from .rows import SAMPLE_TARGET_RULE, Sample
from .sherpa import VERSION

_Columns = dict[str, Callable[[Result], str]]
_ABSENT = "n/a"
_EXAMPLE_TARGET_S = 15

_LEGEND = """\
Rates are unweighted events per CPU second on one thread, gzipped output included.
Comix's figures are *cached* if measured earlier on this machine, and *recorded* if from another,
in which case no ratio is taken. The target of a process is scaled by Comix's rate here over its
recorded rate, unless marked *unscaled*. Efficiency is events over trials that pass the cuts."""
_SAMPLE_LEGEND = f"""\
Rows with a name in place of a process are samples as experiments run them, with nine scale weights.
Their target is {SAMPLE_TARGET_RULE} (*unscaled*)."""
_CUT_DIFFERENTLY = "the programs cut differently, so their cross sections are not compared"


def markdown(results: Results) -> str:
    """Three tables (speed, set-up and memory, cross sections), the machine and the notes."""
    versions = sorted({row.cortado_version for row in results.rows} - {""})
    parts = [
        f"Machine: {results.machine}.\nCortado: {', '.join(versions) or 'not run'}. "
        f"Comix: the `sherpa-mc` {VERSION} wheel, a generic x86-64 build.",
        _table(results.rows, _speed_columns()),
        _LEGEND,
        _SAMPLE_LEGEND if any(isinstance(r.row, Sample) for r in results.rows) else "",
        _table(results.rows, _cost_columns()),
        _table(results.rows, _cross_section_columns()),
    ]
    if results.example_wall_s is not None:
        parts.append(
            f"The README's example took {figure(results.example_wall_s)} s of wall time "
            f"(target: under {_EXAMPLE_TARGET_S} s)."
        )
    notes = [
        f"- `{r.process}`: {note}."
        for r in results.rows
        for note in (r.comix_note, r.cortado_note, "" if r.row.same_cuts else _CUT_DIFFERENTLY)
        if note
    ]
    return "\n\n".join(filter(None, [*parts, "\n".join(notes)])) + "\n"


def figure(value: float | None) -> str:
    """Three significant digits, without an exponent."""
    if value is None:
        return _ABSENT
    rounded = float(f"{value:.3g}")
    decimals = max(0, 2 - math.floor(math.log10(abs(rounded)))) if rounded else 0
    return f"{rounded:,.{decimals}f}"


def with_error(value: float | None, error: float | None) -> str:
    """A value and its error, both rounded at the error's second digit."""
    if value is None or not error:
        return figure(value)
    place = 1 - math.floor(math.log10(error))
    return " ± ".join(f"{round(number, place):,.{max(place, 0)}f}" for number in (value, error))


def _speed_columns() -> _Columns:
    return {
        "Cortado /s": lambda r: figure(r.cortado_per_s),
        "Comix /s": lambda r: _marked(r.comix_per_s, r.comix_source, r.comix_source != "measured"),
        "Ratio": lambda r: figure(r.ratio),
        "Target /s": lambda r: _marked(r.target_per_s, "unscaled", not r.target_scaled),
        "Met": lambda r: _at_most(r.target_per_s, r.cortado_per_s),
        "Efficiency": lambda r: _percent(r.cortado_efficiency),
        "Trials passing cuts": lambda r: _percent(r.cortado_pass_share),
    }


def _cost_columns() -> _Columns:
    return {
        "Cortado set-up, CPU s": lambda r: figure(r.cortado_setup_s),
        "Comix set-up, CPU s": lambda r: _marked(r.comix_setup_s, "recorded", not r.comix_ran_here),
        "Target, CPU s": lambda r: _marked(r.setup_target_s, "unscaled", not r.comix_ran_here),
        "Met": lambda r: _at_most(r.cortado_setup_s, r.setup_target_s),
        "Cortado peak, MiB": lambda r: figure(r.cortado_peak_mb),
        "Comix peak, MiB": lambda r: figure(r.comix_peak_mb),
    }


def _cross_section_columns() -> _Columns:
    return {
        "Cortado, pb": lambda r: with_error(r.cortado_pb, r.cortado_error_pb),
        "Comix, pb": lambda r: with_error(r.comix_pb, r.comix_error_pb),
        "Difference / error": lambda r: _ABSENT if r.pull is None else f"{r.pull:+.1f}",
    }


def _table(rows: list[Result], columns: _Columns) -> str:
    lines = [["Process", *columns], ["---", *["---:"] * len(columns)]]
    lines += [[f"`{row.process}`", *(cell(row) for cell in columns.values())] for row in rows]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _marked(value: float | None, mark: str, needed: bool) -> str:
    return f"{figure(value)} ({mark})" if needed and value is not None else figure(value)


def _at_most(low: float | None, high: float | None) -> str:
    if low is None or high is None:
        return _ABSENT
    return "yes" if low <= high else "**no**"


def _percent(share: float | None) -> str:
    return _ABSENT if share is None else f"{figure(100 * share)}%"
