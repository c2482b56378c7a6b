"""Prints the folder of the UFO models that come with MadGraph, which it installs if it must."""

import os
import sys
from pathlib import Path

from ..errors import BenchmarkError
from .install import MadGraph


def madgraph() -> MadGraph:
    """MadGraph in the user's cache."""
    return MadGraph(Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "cortado")


def folder(program: MadGraph) -> Path:
    return program.home() / "MG5_aMC/models"


if __name__ == "__main__":
    try:
        print(folder(madgraph()))
    except BenchmarkError as error:
        sys.exit(f"error: {error}")
