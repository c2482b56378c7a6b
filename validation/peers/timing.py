"""Runs a program and takes its CPU time and peak memory from the kernel."""

import os
import signal
import subprocess
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from .errors import BenchmarkError

_METER = Path(__file__).with_name("meter.py")


@dataclass(frozen=True)
class Usage:
    """What a run cost. `capped` means that it was stopped at its CPU limit."""

    cpu_s: float
    peak_mb: float
    capped: bool


def run(
    command: Sequence[str | Path],
    log: Path,
    variables: Mapping[str, str] | None = None,
    cpu_limit_s: int | None = None,
) -> Usage:
    """Runs `command` in the folder of `log`. Any failure but reaching the limit is an error."""
    name = Path(command[0]).name
    with (
        log.open("wb") as output,
        subprocess.Popen(
            [sys.executable, "-I", "-S", _METER, str(cpu_limit_s or 0), *command],
            cwd=log.parent,
            env={**os.environ, **(variables or {})},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=output,
        ) as meter,
    ):
        try:
            report, _ = meter.communicate()
        finally:
            meter.terminate()
    if not report:
        raise BenchmarkError(f"cannot run {name}; see {log}")
    status, cpu_s, peak_kib = map(float, report.split())
    capped = status == -signal.SIGKILL and cpu_limit_s is not None and cpu_s >= cpu_limit_s
    if status != 0 and not capped:
        raise BenchmarkError(f"{name} ended with status {status:.0f}; see {log}")
    return Usage(cpu_s, peak_kib / 1024, capped)
