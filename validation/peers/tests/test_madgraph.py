"""The script for MadGraph, and what is made of its output."""

from pathlib import Path

import pytest

from ..errors import BenchmarkError
from ..madgraph import comparison, script


def test_the_script_has_the_process_at_its_lowest_order() -> None:
    w_jets = script.script("e+ ve 2j", 500).splitlines()
    tops = script.script("t t~ j", 500).splitlines()

    assert w_jets[:2] == ["import model sm-ckm", "generate p p > e+ ve j j QED=2"]
    assert {"set nevents 500", "set ptj 20", "set pdlabel cteq6l1"} <= set(w_jets)
    assert "set wt 0" not in w_jets
    assert {"import model sm", "generate p p > t t~ j QED=0", "set wt 0"} <= set(tops)


def test_the_last_summary_counts_and_none_is_an_error() -> None:
    summary = "     Cross-section :   {} +- 1.5 pb\n     Nb of events :  {}\n"

    found = script.outcome(summary.format(700, 0) + summary.format("7.5e+02", 9000))

    assert found == script.Outcome(9000, 750, 1.5)
    with pytest.raises(BenchmarkError, match="no cross section"):
        script.outcome("Error: the compiler failed")


def test_rows_are_stored_and_shown_with_their_ratio_and_pull(tmp_path: Path) -> None:
    row = comparison.Comparison("p p > t t~", 10000, 4, 60, 1000, 0, 990, 4)

    comparison.write(tmp_path / "rows.csv", [row])
    stored = comparison.read(tmp_path / "rows.csv")

    assert stored == {row.process: row}
    assert comparison.table(stored.values()).endswith("| 10,000 | 4.0 | 60 | 15 | 2.0 |")
