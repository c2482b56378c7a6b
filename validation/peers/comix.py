"""Comix's side of a row: one cached integration, then short timed runs from its grids."""

import gzip
import hashlib
import math
import re
import shutil
import statistics
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass
from pathlib import Path

from . import store
from .errors import BenchmarkError
from .rows import Row
from .sherpa import VERSION, Sherpa

_RUNS = 3
# The CPU time of N unweighted events scatters by 1/sqrt(N), however long they take.
_FEWEST_EVENTS = 50
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_CROSS_SECTION = re.compile(r"^2_\d+__\S+ : (\S+) pb \+- \( (\S+) pb", re.MULTILINE)


@dataclass(frozen=True)
class Integration:
    """Comix's set-up. One that was stopped at `cpu_limit_s` has no cross section."""

    cpu_s: float
    peak_mb: float
    cpu_limit_s: int
    cross_section_pb: float | None
    error_pb: float | None

    @property
    def finished(self) -> bool:
        """Whether there are grids to generate from."""
        return self.cross_section_pb is not None


@dataclass(frozen=True)
class Generation:
    """Comix's rate: the median of `runs_per_s`, each from `events` events."""

    per_s: float
    runs_per_s: list[float]
    events: int
    startup_s: float
    peak_mb: float


class Comix:
    """One row's folder in the cache, named after Sherpa's version and the card's content."""

    def __init__(self, sherpa: Sherpa, row: Row) -> None:
        self._sherpa = sherpa
        self._card = row.sherpa_card()
        key = hashlib.sha256(f"{VERSION}\n{self._card}".encode()).hexdigest()[:16]
        self.folder = sherpa.cache / "comix" / f"{row.name.replace(' ', '_')}-{key}"

    def cached_integration(self) -> Integration | None:
        """The integration, finished or not, if one has ended."""
        record = self.folder / "integration.json"
        return Integration(**store.read_json(record)) if record.exists() else None

    def cached_generation(self) -> Generation | None:
        """The rate that was measured last, if any."""
        record = self.folder / "generation.json"
        return Generation(**store.read_json(record)) if record.exists() else None

    def integrate(self, cpu_limit_s: int) -> Integration:
        """Integrates unless that was done. Only a higher limit tries an unfinished row again."""
        with store.locked(self.folder):
            cached = self.cached_integration()
            if cached and (cached.finished or cached.cpu_limit_s >= cpu_limit_s):
                return cached
            grids = self.folder / "grids"
            # Sherpa would resume from an interrupted run, whose CPU time is lost.
            shutil.rmtree(grids, ignore_errors=True)
            grids.mkdir()
            (grids / "Sherpa.yaml").write_text(self._card, encoding="utf-8")
            log = grids / "integration.log"
            usage = self._sherpa.run(["-e", "0", "-R", "7"], log, cpu_limit_s)
            value, error = (None, None) if usage.capped else read_cross_section(log)
            integration = Integration(usage.cpu_s, usage.peak_mb, cpu_limit_s, value, error)
            store.write_json(self.folder / "integration.json", asdict(integration))
            return integration

    def generate(self, seconds: float) -> Generation:
        """Measures the rate in runs of about `seconds`, from a copy of the finished grids."""
        with store.locked(self.folder):
            work = self.folder / "generation"
            shutil.rmtree(work, ignore_errors=True)
            shutil.copytree(self.folder / "grids", work)
            generation = measure_rate(lambda events, seed: self._run(work, events, seed), seconds)
            store.write_json(self.folder / "generation.json", asdict(generation))
            return generation

    def _run(self, work: Path, events: int, seed: int) -> tuple[float, float]:
        log = work / "generation.log"
        usage = self._sherpa.run(["-e", str(events), "-R", str(seed), "EVENT_OUTPUT: LHEF[x]"], log)
        sample = work / "x.lhe"
        text = sample.read_bytes()
        sample.unlink()
        written = text.count(b"</event>")
        if written != events:
            raise BenchmarkError(f"Sherpa wrote {written} events of {events}; see {log}")
        # The wheel lacks Sherpa's gzip option, so the same work is done here, at zlib's default.
        start = time.process_time()
        gzip.compress(text, compresslevel=6)
        return usage.cpu_s + time.process_time() - start, usage.peak_mb


def measure_rate(run: Callable[[int, int], tuple[float, float]], seconds: float) -> Generation:
    """Times `run(events, seed)`, which gives its CPU seconds and peak memory, less start-up."""
    startup_s = statistics.median(run(1, seed)[0] for seed in range(1, _RUNS + 1))
    # Generating must outlast start-up, or the difference is mostly start-up's noise.
    wanted_s = max(seconds, startup_s)
    events = _FEWEST_EVENTS
    runs: list[tuple[float, float]] = []
    while len(runs) < _RUNS:
        cpu_s, peak_mb = run(events, 101 + len(runs))
        net_s = cpu_s - startup_s
        if net_s > (0 if runs else 0.7 * wanted_s):
            runs.append(((events - 1) / net_s, peak_mb))
        else:
            runs.clear()
            events = math.ceil(events * wanted_s / max(net_s, wanted_s / 10))
    rates = [rate for rate, _ in runs]
    return Generation(statistics.median(rates), rates, events, startup_s, max(m for _, m in runs))


def read_cross_section(log: Path) -> tuple[float, float]:
    """The final cross section and its error in pb, from Sherpa's output, of all processes."""
    text = _COLOUR_CODE.sub("", log.read_text(encoding="utf-8", errors="replace"))
    found = _CROSS_SECTION.findall(text)
    if not found:
        raise BenchmarkError(f"Sherpa gave no cross section; see {log}")
    return sum(float(value) for value, _ in found), math.hypot(*(float(e) for _, e in found))
