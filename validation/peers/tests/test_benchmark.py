"""The whole command, with a script in Cortado's place and Comix's figures in the cache."""

import json
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import pytest

from .. import store
from ..benchmark import main
from ..comix import Comix, Generation, Integration
from ..results import Results
from ..rows import select
from ..sherpa import Sherpa
from ..table import figure, with_error

_FAKE_CORTADO = """\
import json, os, sys
value = dict(zip(sys.argv, sys.argv[1:]))
if "--json" in value:
    assert value["--threads"] == "1" and os.environ["CORTADO_JAVA_OPTS"] == "-Xmx1g"
    assert value.get("-p") != "p p > 5j"
    assert "-p" in value or os.path.isfile(value["generate"])
    summary = dict(version="1", events=int(value["-n"]), generation_cpu_s=10, setup_cpu_s=12,
                   efficiency=0.1, trials=30, raw_trials=40, cross_section_pb=110, error_pb=3)
    with open(value["--json"], "w") as file:
        json.dump(summary, file)
"""


def _run(folder: Path, *rows: str) -> int:
    launcher = folder / "cortado"
    launcher.write_text(f"#!{sys.executable}\n{_FAKE_CORTADO}")
    launcher.chmod(0o755)
    paths = [f"--cortado={launcher}", f"--cache={folder}", f"--output={folder}"]
    return main(["--cortado-only", *paths, *rows])


def _saved(folder: Path) -> list[dict[str, Any]]:
    return list(json.loads((folder / "results.json").read_text())["rows"])


def _cache(folder: Path, name: str, per_s: float | None) -> None:
    """Comix gives 100 ± 4 pb at this rate; with none, it did not finish integrating."""
    cache = Comix(Sherpa(folder, folder), select([name])[0]).folder
    cache.mkdir(parents=True)
    setup = Integration(400, 70, 2100, 100, 4) if per_s else Integration(2100, 70, 2100, None, None)
    store.write_json(cache / "integration.json", asdict(setup))
    if per_s:
        rate = Generation(per_s, [per_s - 6, per_s, per_s + 4], 1000, 1, 80)
        store.write_json(cache / "generation.json", asdict(rate))


def test_rates_and_whole_runs_are_compared_with_comix(tmp_path: Path) -> None:
    _cache(tmp_path, "2j", 250)
    assert _run(tmp_path, "--events=150000", "2j") == 0
    (row,) = _saved(tmp_path)
    assert (row["ratio"], row["pull"]) == (60, 2)
    # Comix takes 400 s to set up, and 600 s for the events.
    ours = row["cortado_cpu_s"]
    line = f"| 15,000 | 250 (cached) | 60.0 | 150,000 | {figure(ours)} | 1,000 | "
    text = (tmp_path / "results.md").read_text()
    assert f"| `p p > 2j` {line}{figure(1000 / ours)} |" in text
    assert "| 10.0% | 75.0% |" in text
    assert "60.0" in "".join(ElementTree.parse(tmp_path / "results.svg").getroot().itertext())


def test_the_fastest_rows_get_more_events(tmp_path: Path) -> None:
    assert _run(tmp_path, "t t~", "e+ ve 4j", "vbf-higgs") == 0
    assert [row["cortado_events"] for row in _saved(tmp_path)] == [1_000_000, 200_000, 200_000]


def test_the_csv_file_reads_back(tmp_path: Path) -> None:
    _cache(tmp_path, "2j", 250)
    assert _run(tmp_path, "2j", "4j") == 0
    read = Results.from_csv(tmp_path / "results.csv")
    assert read == Results.load(tmp_path, read.machine)


def test_a_sample_that_comix_does_not_finish_has_no_ratio(tmp_path: Path) -> None:
    comix = {"top-decayed": 40, "same-sign-ww": None}
    for name, per_s in comix.items():
        _cache(tmp_path, name, per_s)
    assert _run(tmp_path, *comix) == 0
    text = (tmp_path / "results.md").read_text()
    assert "| `top-decayed` | 20,000 | 40.0 (cached) | 500 |" in text
    assert "| `same-sign-ww` | 20,000 | n/a | n/a |" in text
    assert "`same-sign-ww`: Comix did not finish integrating in 35 minutes" in text
    words = set(ElementTree.parse(tmp_path / "results.svg").getroot().itertext())
    assert words >= set(comix)
    assert "Comix, recorded on another machine" not in words


def test_cross_sections_are_compared_only_under_the_same_cuts(tmp_path: Path) -> None:
    for name in ("z-merged", "vbf-higgs"):
        _cache(tmp_path, name, 100)
    assert _run(tmp_path, "z-merged", "vbf-higgs") == 0
    assert [(row["ratio"], row["pull"]) for row in _saved(tmp_path)] == [(200, None), (200, 2)]
    text = (tmp_path / "results.md").read_text()
    assert "| `z-merged` | 110.0 ± 3.0 | 100.0 ± 4.0 | n/a |" in text
    assert text.count("cut differently") == 1


def test_recorded_figures_are_labelled_and_give_no_ratio(tmp_path: Path) -> None:
    assert _run(tmp_path, "3j") == 0
    text = (tmp_path / "results.md").read_text()
    assert "| 17.2 (recorded) | n/a |" in text
    assert "| 12.0 | 302 (recorded) |" in text
    assert f"| {figure(_saved(tmp_path)[0]['cortado_cpu_s'])} | n/a | n/a |" in text


def test_a_failed_row_is_reported_and_other_rows_are_kept(tmp_path: Path) -> None:
    assert _run(tmp_path, "e+ ve 4j") == 0
    assert _run(tmp_path, "5j", "t t~") == 1
    rates = [(row["process"], row["cortado_per_s"]) for row in _saved(tmp_path)]
    assert rates == [("p p > t t~", 100_000), ("p p > e+ ve 4j", 20_000), ("p p > 5j", None)]
    assert "`p p > 5j`: Cortado failed" in (tmp_path / "results.md").read_text()


def test_bad_input_is_refused(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    assert _run(tmp_path, "9j") == 2
    assert "no row '9j'; choose from 'e+ ve'" in capsys.readouterr().err
    other: dict[str, object] = {"machine": "a Pentium 4", "rows": [], "example_wall_s": None}
    store.write_json(tmp_path / "results.json", other)
    assert _run(tmp_path, "2j") == 2
    assert store.read_json(tmp_path / "results.json") == other


def test_rounding() -> None:
    assert [figure(x) for x in (17820, 99.97, 0.012345, 0)] == ["17,800", "100", "0.0123", "0"]
    assert with_error(5441.81, 8.763) == "5,441.8 ± 8.8"
    assert with_error(331234567, 412345) == "331,230,000 ± 410,000"
