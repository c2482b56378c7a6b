"""Cards, the cache and the rate measurement."""

import sys
from pathlib import Path

import pytest

from .. import options, rows, timing
from ..card import sherpa_card
from ..comix import Comix, measure_rate
from ..errors import BenchmarkError
from ..rows import all_rows, select
from ..sherpa import VERSION, Sherpa

# As Sherpa prints them: a step of the optimisation, then the result.
_LOG = (
    "\x1b[34m5567.77 pb\x1b[0m +- ( \x1b[31m260.939 pb = 4.6866 %\x1b[0m ) 5000\n"
    "\x1b[1m2_2__j__j__j__j\x1b[0m : \x1b[34m\x1b[1m3.31e+08 pb\x1b[0m +- ( \x1b[31m8.5e+05 pb = "
)


def test_every_pair_of_detected_particles_is_separated() -> None:
    card = sherpa_card("e- e+ 2j")
    assert "- 93 93 -> 11 -11 93 93:\n    Order: {QCD: 2, EW: 2}" in card
    for pair in ("93, 93", "93, 11", "93, -11", "11, -11"):
        assert f"[DR, {pair}, 0.4, 1000]" in card


def test_neutrinos_and_tops_are_not_cut_and_outgoing_tops_are_stable() -> None:
    assert "[PT, -11," in sherpa_card("e+ ve")
    assert "[PT, 12," not in sherpa_card("e+ ve")
    assert "SELECTORS: []" in sherpa_card("t t~")
    assert "Yukawa: 174.3, Width: 0}" in sherpa_card("t t~")


def test_each_row_has_its_own_card() -> None:
    assert len({row.sherpa_card() for row in all_rows()}) == len(all_rows())


def test_the_cache_follows_the_card(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    sherpa, row = Sherpa(tmp_path, tmp_path), select(["2j"])[0]
    before = Comix(sherpa, row).folder
    monkeypatch.setattr(rows, "sherpa_card", lambda name: sherpa_card(name) + "OUTPUT: 0\n")
    assert Comix(sherpa, row).folder != before


def test_only_a_higher_limit_integrates_again(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    limits = []

    def needs_100_s(_: Sherpa, __: list[str], log: Path, limit: int) -> timing.Usage:
        limits.append(limit)
        log.write_text(_LOG if limit >= 100 else "")
        return timing.Usage(min(limit, 100), 60, capped=limit < 100)

    monkeypatch.setattr(Sherpa, "run", needs_100_s)
    row = Comix(Sherpa(tmp_path, tmp_path), select(["2j"])[0])
    found = [row.integrate(limit) for limit in (60, 60, 120, 240)]
    assert limits == [60, 120]
    assert [setup.finished for setup in found] == [False, False, True, True]
    assert (found[-1].cross_section_pb, found[-1].error_pb) == (3.31e8, 8.5e5)


@pytest.mark.parametrize(("rate", "startup_s"), [(2, 1), (300, 20), (15000, 0.7)])
def test_the_rate_leaves_out_start_up_and_one_slow_run(rate: float, startup_s: float) -> None:
    def run(events: int, seed: int) -> tuple[float, float]:
        return startup_s + events / rate * (3 if seed == 102 else 1), 80

    found = measure_rate(run, seconds=4)
    assert found.per_s == pytest.approx(rate)
    assert found.events >= max(50, 0.7 * rate * max(4, startup_s))


def test_a_new_cache_gets_its_pdf_set_from_the_real_cortado(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.delenv("LHAPDF_DATA_PATH", raising=False)
    program = tmp_path / f"sherpa-{VERSION}/home/bin/Sherpa"
    program.parent.mkdir(parents=True)
    program.write_text('#!/bin/sh\nls "${LHAPDF_DATA_PATH%%:*}/cteq6l1"\n')
    program.chmod(0o755)
    log = tmp_path / "log"
    Sherpa(tmp_path, options.parse([]).cortado).run([], log)
    assert set(log.read_text().split()) == {"cteq6l1.info", "cteq6l1_0000.dat"}


def test_a_run_stops_at_its_cpu_limit(tmp_path: Path) -> None:
    spin = [sys.executable, "-c", "while True: pass"]
    assert timing.run(spin, tmp_path / "log", cpu_limit_s=1).capped


def test_a_crash_is_not_taken_for_the_limit(tmp_path: Path) -> None:
    with pytest.raises(BenchmarkError, match="status -9"):
        timing.run(["sh", "-c", "kill -9 $$"], tmp_path / "log", cpu_limit_s=60)


def test_peak_memory_is_the_programs_own(tmp_path: Path) -> None:
    fill = [sys.executable, "-c", "b'x' * 100 * 2**20"]
    assert 100 < timing.run(fill, tmp_path / "log").peak_mb < 130
    ballast = b"x" * 100 * 2**20
    assert timing.run(["true"], tmp_path / "log").peak_mb < len(ballast) / 2**20 / 2
