"""Installs MadGraph from conda-forge into the cache, and runs its scripts."""

import json
import os
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from .. import store, timing
from ..errors import BenchmarkError

VERSION = "3.5.7"
_PACKAGE = "mg5amcnlo"
_SHA256 = "955cabe862a19fb58a18c114ab61399f187dc0ae1f008c7b78e8ceebcef83ec6"
_TOOLS = ("micromamba", "gfortran", "g++", "make")
_CONFIGURATION = """\
fortran_compiler = gfortran
cpp_compiler = g++
auto_update = 0
automatic_html_opening = False
notification_center = False
run_mode = 2
nb_core = 1
auto_convert_model = True
"""


@dataclass(frozen=True)
class MadGraph:
    """MadGraph in `cache`, installed when first run."""

    cache: Path

    def run(self, script: str, log: Path) -> timing.Usage:
        """Runs the text of a script in the folder of `log`."""
        return self._run("bin/mg5_aMC", script, log)

    def decay(self, events: Path, commands: str) -> Path:
        """Has MadSpin decay a `.lhe` file, which it compresses, and returns the new file."""
        script = f"import {events}\n{commands}launch\n"
        log = events.with_name("madspin.log")
        self._run("MadSpin/madspin", script, log)
        decayed = events.with_name(f"{events.stem}_decayed.lhe.gz")
        if not decayed.exists():
            raise BenchmarkError(f"MadSpin wrote no events; see {log}")
        return decayed

    def _run(self, program: str, script: str, log: Path) -> timing.Usage:
        home = self.home()
        log.parent.mkdir(parents=True, exist_ok=True)
        file = log.with_name("script.mg5")
        file.write_text(script, encoding="utf-8")
        path = f"{home / 'bin'}{os.pathsep}{os.environ['PATH']}"
        command = [home / "bin/python", home / "MG5_aMC" / program, file]
        return timing.run(command, log, {"PATH": path})

    def home(self) -> Path:
        """The environment that holds MadGraph."""
        folder = self.cache / f"madgraph-{VERSION}"
        home, complete = folder / "home", folder / "complete"
        with store.locked(folder):
            if not complete.exists():
                _install(home, folder / "install.log")
                complete.touch()
        return home


def _install(home: Path, log: Path) -> None:
    """The package is installed without its dependencies, which serve higher orders."""
    if missing := [tool for tool in _TOOLS if not shutil.which(tool)]:
        raise BenchmarkError(f"MadGraph needs {', '.join(missing)}; install that first")
    shutil.rmtree(home, ignore_errors=True)
    into: list[str | Path] = ["--yes", "--prefix", home]
    python = ["python=3.11", "six", "numpy", "lhapdf"]
    timing.run(["micromamba", "create", *into, "--channel", "conda-forge", *python], log)
    timing.run(["micromamba", "install", *into, _address()], log)
    (home / "MG5_aMC/input/mg5_configuration.txt").write_text(_CONFIGURATION, encoding="utf-8")


def _address() -> str:
    search = ["micromamba", "search", "--channel", "conda-forge", f"{_PACKAGE}={VERSION}", "--json"]
    answer = subprocess.run(search, capture_output=True, text=True, check=False)
    builds = json.loads(answer.stdout)["result"]["pkgs"] if answer.returncode == 0 else []
    for build in builds:
        if build.get("sha256") == _SHA256:
            return str(build["url"])
    raise BenchmarkError(f"conda-forge does not offer the pinned build of {_PACKAGE} {VERSION}")
