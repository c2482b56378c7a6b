"""The results as Markdown."""

import math
from collections.abc import Callable

from .results import Result, Results
from .rows import Sample
from .sherpa import VERSION

_Columns = dict[str, Callable[[Result], str]]
_ABSENT = "n/a"

_LEGEND = """\
Rates are unweighted events per CPU second on one thread, after the set-up, gzipped output included.
A whole run includes the set-up; for Comix it is computed from the set-up time and the rate.
Comix's figures are *cached* if measured earlier on this machine, and *recorded* if from another,
in which case no ratio is taken. Efficiency is events over trials that pass the cuts."""
_SAMPLE_LEGEND = """\
Rows with a name in place of a process are samples as experiments run them, with scale weights."""
_CUT_DIFFERENTLY = "the programs cut differently, so their cross sections are not compared"


def markdown(results: Results) -> str:
    """Three tables (rates, set-up and memory, cross sections), the machine and the notes."""
    versions = sorted({row.cortado_version for row in results.rows} - {""})
    parts = [
        f"Machine: {results.machine}.\nCortado: {', '.join(versions) or 'not run'}. "
        f"Comix: the `sherpa-mc` {VERSION} wheel, a generic x86-64 build.",
        rates(results.rows),
        _LEGEND,
        _SAMPLE_LEGEND if any(isinstance(r.row, Sample) for r in results.rows) else "",
        costs(results.rows),
        _table(results.rows, _cross_section_columns()),
    ]
    if results.example_wall_s is not None:
        parts.append(f"The README's example took {figure(results.example_wall_s)} s of wall time.")
    notes = [
        f"- `{r.process}`: {note}."
        for r in results.rows
        for note in (r.comix_note, r.cortado_note, "" if r.row.same_cuts else _CUT_DIFFERENTLY)
        if note
    ]
    return "\n\n".join(filter(None, [*parts, "\n".join(notes)])) + "\n"


def rates(rows: list[Result]) -> str:
    """The table of rates after the set-up, and of whole runs."""
    columns: _Columns = {
        "Cortado, events/s": lambda r: figure(r.cortado_per_s),
        "Comix, events/s": lambda r: _marked(
            r.comix_per_s, r.comix_source, r.comix_source != "measured"
        ),
        "Ratio of rates": lambda r: figure(r.ratio),
        "Events": lambda r: f"{r.cortado_events:,}" if r.cortado_events else _ABSENT,
        "Cortado, whole run, s": lambda r: figure(r.cortado_cpu_s),
        "Comix, whole run, s": lambda r: figure(r.comix_cpu_s),
        "Ratio of whole runs": lambda r: figure(r.whole_run_ratio),
    }
    return _table(rows, columns)


def costs(rows: list[Result]) -> str:
    """The table of set-up times, memory and efficiencies."""
    columns: _Columns = {
        "Cortado set-up, s": lambda r: figure(r.cortado_setup_s),
        "Comix set-up, s": lambda r: _marked(r.comix_setup_s, "recorded", not r.comix_ran_here),
        "Cortado peak, MiB": lambda r: figure(r.cortado_peak_mb),
        "Comix peak, MiB": lambda r: figure(r.comix_peak_mb),
        "Cortado's efficiency": lambda r: _percent(r.cortado_efficiency),
        "Its draws that pass the cuts": lambda r: _percent(r.cortado_pass_share),
    }
    return _table(rows, columns)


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


def _percent(share: float | None) -> str:
    return _ABSENT if share is None else f"{figure(100 * share)}%"
