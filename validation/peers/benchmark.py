"""The order of work: for each row Comix, then Cortado, then save."""

import math
import sys
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import replace
from importlib.util import find_spec

from . import cortado, machine, rows, table
from .comix import Comix, Integration
from .errors import BenchmarkError
from .options import parse
from .results import Result, Results, comix_measured, comix_recorded
from .rows import Row
from .sherpa import Sherpa


def main(arguments: Sequence[str] | None = None) -> int:
    """Exit status: 0 done, 1 a program failed in some row, 2 bad input."""
    options = parse(arguments)
    try:
        benchmark = _Benchmark(options)
        benchmark.run(rows.select(options.rows))
    except (BenchmarkError, OSError) as error:
        _say(f"error: {error}")
        return 2
    except KeyboardInterrupt:
        _say("interrupted; finished rows are kept")
        return 130
    return int(benchmark.failed)


class _Benchmark:
    def __init__(self, options: Namespace) -> None:
        self._options = options
        self._sherpa = Sherpa(options.cache, options.cortado)
        self.failed = False

    def run(self, chosen: list[Row]) -> None:
        if self._options.integrate_only or self._options.comix_only:
            for row in chosen:
                self._comix(row)
        else:
            self._compare(chosen)

    def _compare(self, chosen: list[Row]) -> None:
        if not find_spec("matplotlib"):
            raise BenchmarkError("no matplotlib; run pip install -r validation/requirements.txt")
        from . import plot  # noqa: PLC0415 (filling the cache needs no matplotlib)

        output = self._options.output
        results = Results.load(output, machine.describe())
        cortado.build(self._options.cortado)
        output.mkdir(parents=True, exist_ok=True)
        try:
            for row in chosen:
                results.put(self._cortado(row, self._comix(row)))
                if row.process == cortado.EXAMPLE_PROCESS:
                    results.example_wall_s = self._example()
                results.save(output)
                (output / "results.md").write_text(table.markdown(results), encoding="utf-8")
        finally:
            if results.rows:
                plot.draw(results, output / "results.svg")
        print(table.markdown(results), end="")
        _say(f"results are in {output}")

    def _comix(self, row: Row) -> Result:
        try:
            result = self._measure_comix(row, Comix(self._sherpa, row))
        except BenchmarkError as error:
            self.failed = True
            result = comix_recorded(row, f"Comix failed: {error}")
        if result.comix_note:
            _say(f"{row.name}: {result.comix_note}")
        return result

    def _measure_comix(self, row: Row, comix: Comix) -> Result:
        options = self._options
        setup = self._integration(row, comix)
        if setup is None:
            return comix_recorded(row, "Comix has not been integrated on this machine")
        if not setup.finished:
            limit = f"{setup.cpu_limit_s / 60:.3g} minutes of CPU"
            return comix_recorded(row, f"Comix did not finish integrating in {limit}")
        value = table.with_error(setup.cross_section_pb, setup.error_pb)
        _say(f"{row.name}: Comix gives {value} pb, set up in {setup.cpu_s:.0f} s")
        if options.integrate_only:
            return comix_recorded(row, "")
        if (options.reuse_rates or options.cortado_only) and (rate := comix.cached_generation()):
            return comix_measured(row, setup, rate, "cached")
        if options.cortado_only:
            return comix_recorded(row, "Comix's rate has not been measured on this machine")
        rate = comix.generate(options.comix_seconds)
        _say(f"{row.name}: Comix makes {table.figure(rate.per_s)} events/s")
        return comix_measured(row, setup, rate, "measured")

    def _integration(self, row: Row, comix: Comix) -> Integration | None:
        cached = comix.cached_integration()
        if self._options.cached_only or self._options.cortado_only:
            return cached
        if cached is None:
            _say(f"{row.name}: Comix integrates in {comix.folder}")
        return comix.integrate(math.ceil(60 * self._options.integration_minutes))

    def _cortado(self, row: Row, result: Result) -> Result:
        options = self._options
        events = math.ceil(options.events or row.events)
        work = options.output / "runs" / row.name.replace(" ", "_")
        try:
            run = cortado.generate(options.cortado, row, events, work)
        except (BenchmarkError, FileNotFoundError) as error:
            self.failed = True
            _say(f"{row.name}: {error}")
            return replace(result, cortado_note=f"Cortado failed: {error}")
        _say(f"{row.name}: Cortado makes {table.figure(run.per_s)} events/s")
        return result.with_cortado(run)

    def _example(self) -> float | None:
        work = self._options.output / "runs/example"
        try:
            return cortado.time_example(self._options.cortado, work)
        except BenchmarkError as error:
            self.failed = True
            _say(f"the README's example: {error}")
            return None


def _say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)
