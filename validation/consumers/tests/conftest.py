"""Samples for all tests. CORTADO_SAMPLES names a folder that keeps them between runs."""

import os
import shutil
import textwrap
from collections.abc import Callable
from pathlib import Path

import pytest

from peers.madgraph import models
from peers.madgraph.install import MadGraph

from .. import cortado
from .cards import MERGED, SHOWERED

Samples = Callable[[str], cortado.Sample]


@pytest.fixture(scope="session")
def samples(tmp_path_factory: pytest.TempPathFactory) -> Samples:
    folder = Path(os.environ.get("CORTADO_SAMPLES") or tmp_path_factory.mktemp("samples")).resolve()
    if not (folder / "sets" / "cteq6l1").exists():
        (folder / "sets").mkdir(parents=True, exist_ok=True)
        cortado.run(folder, "pdf", "export", "--dir", "sets")
    cards = SHOWERED | MERGED
    return lambda name: cortado.generate(folder / name, textwrap.dedent(cards[name]))


@pytest.fixture(scope="session")
def madgraph() -> MadGraph:
    if (
        not (shutil.which("gfortran") and shutil.which("micromamba"))
        and os.environ.get("CI") != "true"
    ):
        pytest.skip("MadGraph needs gfortran and micromamba")
    return models.madgraph()
