"""Cortado's side of a row, through its public command line."""

import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

from . import store, timing
from .errors import BenchmarkError
from .rows import Row

EXAMPLE_PROCESS = "p p > e+ ve 2j"


@dataclass(frozen=True)
class CortadoRun:
    """Figures from the run's summary; `cpu_s` and `peak_mb` are the kernel's, as a check."""

    version: str
    events: int
    per_s: float
    setup_s: float
    cpu_s: float
    peak_mb: float
    efficiency: float
    pass_share: float | None
    cross_section_pb: float
    error_pb: float


def build(launcher: Path) -> None:
    """Lets the launcher build its jar now, so that no timed run pays for it."""
    try:
        subprocess.run([launcher, "--version"], check=True, stdout=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError) as error:
        raise BenchmarkError(f"cannot run Cortado ({error}); see --cortado") from error


def generate(launcher: Path, row: Row, events: int, work: Path) -> CortadoRun:
    """One thread, a 1 GB heap, gzipped output. The log and summary stay in `work`."""
    work.mkdir(parents=True, exist_ok=True)
    sample, summary_file = work / "x.lhe.gz", work / "summary.json"
    summary_file.unlink(missing_ok=True)
    command: list[str | Path] = [launcher, "generate", *row.cortado_arguments()]
    command += ["-n", str(events), "--set", "unweighting.epsilon=0.001", "--threads", "1"]
    command += ["-o", sample, "--force", "--json", summary_file]
    try:
        usage = timing.run(command, work / "cortado.log", {"CORTADO_JAVA_OPTS": "-Xmx1g"})
    finally:
        sample.unlink(missing_ok=True)
    summary = store.read_json(summary_file)
    try:
        if summary["events"] != events:
            raise BenchmarkError(f"{summary_file} has {summary['events']} events of {events}")
        raw_trials = summary.get("raw_trials")
        return CortadoRun(
            version=summary["version"],
            events=events,
            per_s=events / summary["generation_cpu_s"],
            setup_s=summary["setup_cpu_s"],
            cpu_s=usage.cpu_s,
            peak_mb=usage.peak_mb,
            efficiency=summary["efficiency"],
            pass_share=summary["trials"] / raw_trials if raw_trials else None,
            cross_section_pb=summary["cross_section_pb"],
            error_pb=summary["error_pb"],
        )
    except KeyError as key:
        raise BenchmarkError(f"{summary_file} lacks the key {key}") from key
    except ZeroDivisionError as error:
        raise BenchmarkError("the run was too short to time; raise --events") from error


def time_example(launcher: Path, work: Path) -> float:
    """Wall seconds of the README's first example, with default settings."""
    work.mkdir(parents=True, exist_ok=True)
    sample = work / "w2j.lhe.gz"
    sample.unlink(missing_ok=True)
    command: list[str | Path] = [launcher, "generate", "-p", EXAMPLE_PROCESS, "-n", "10000"]
    start = time.monotonic()
    timing.run([*command, "-o", sample], work / "cortado.log")
    wall_s = time.monotonic() - start
    sample.unlink(missing_ok=True)
    return wall_s
