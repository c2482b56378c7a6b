"""The command line."""

import argparse
import math
import os
from collections.abc import Sequence
from pathlib import Path

_PROJECT = Path(__file__).resolve().parents[2]


def parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    """The options, with every path absolute."""
    parser = argparse.ArgumentParser(
        prog="python3 -m validation.peers",
        description="Runs Comix and Cortado on the same processes, and writes tables and a plot.",
    )
    add = parser.add_argument
    add("rows", nargs="*", metavar="ROW", help="such as 'e+ ve 2j' or z-merged (default: all)")

    mode = parser.add_mutually_exclusive_group().add_argument
    mode("--integrate-only", action="store_true", help="only fill the cache with Comix's grids")
    mode("--comix-only", action="store_true", help="only cache Comix's grids and rates")
    mode("--cortado-only", action="store_true", help="take all of Comix's figures from the cache")
    add("--cached-only", action="store_true", help="use recorded figures rather than integrate")
    add("--reuse-rates", action="store_true", help="take Comix's rate from the cache if there")

    def number(flag: str, default: float, meaning: str) -> None:
        add(flag, type=positive, default=default, metavar="N", help=f"{meaning} ({default})")

    add("--events", type=positive, metavar="N", help="Cortado's events (200,000 or a million)")
    number("--comix-seconds", 4, "length of each of Comix's three runs")
    number("--integration-minutes", 35, "CPU limit of each of Comix's integrations")

    add_paths(parser)
    options = parser.parse_intermixed_args(arguments)
    if options.integrate_only and options.cached_only:
        parser.error("--cached-only forbids what --integrate-only asks for; leave one out")
    return options


def add_paths(parser: argparse.ArgumentParser) -> None:
    """Adds the options that say where the results, the cache and the launcher are."""
    cache_home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    add = parser.add_argument

    def path(flag: str, default: Path, meaning: str) -> None:
        add(flag, type=_absolute, default=default, metavar="PATH", help=f"{meaning} (%(default)s)")

    path("--output", _PROJECT / "validation/target/peers", "folder for the results")
    path("--cache", _absolute(str(cache_home / "cortado")), "folder for the peers and their grids")
    path("--cortado", _PROJECT / "cortado", "Cortado's launcher")


def _absolute(text: str) -> Path:
    return Path(text).expanduser().absolute()


def positive(text: str) -> float:
    """Reads an option's number."""
    try:
        value = float(text)
    except ValueError:
        value = math.nan
    if not 0 < value < math.inf:
        raise argparse.ArgumentTypeError(f"'{text}' is not a number above 0")
    return value
