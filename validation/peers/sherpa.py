"""Installs Sherpa's wheel and the PDF set that it needs into the cache, and starts it."""

import os
import shutil
import sys
import zipfile
from dataclasses import dataclass
from pathlib import Path

from . import store, timing

VERSION = "3.0.3b2"
_WHEEL_SHA256 = "78313b2abda337269e656d5fed8fda9f1851c8fd96f33801188386fddc8f01a2"
_PDF_SET = "cteq6l1"


@dataclass(frozen=True)
class Sherpa:
    """Sherpa in `cache`, installed when first run. `cortado` can export the PDF set."""

    cache: Path
    cortado: Path

    def run(self, arguments: list[str], log: Path, cpu_limit_s: int | None = None) -> timing.Usage:
        """Runs the card Sherpa.yaml that lies beside `log`."""
        home = self._home()
        share = home / "share/SHERPA-MC"
        variables = {
            "SHERPA_SHARE_PATH": str(share),
            "SHERPA_LIBRARY_PATH": str(home / "lib64/SHERPA-MC"),
            "LHAPDF_DATA_PATH": f"{self._pdf_folder()}:{share / 'LHAPDF'}",
        }
        return timing.run([home / "bin/Sherpa", *arguments], log, variables, cpu_limit_s)

    def _home(self) -> Path:
        folder = self.cache / f"sherpa-{VERSION}"
        home = folder / "home"
        with store.locked(folder):
            if not home.exists():
                _unpack_wheel(folder).rename(home)
        return home

    def _pdf_folder(self) -> Path:
        for entry in os.environ.get("LHAPDF_DATA_PATH", "").split(":"):
            if entry and _holds_pdf_set(Path(entry)):
                return Path(entry).resolve()
        folder = self.cache / "pdfsets"
        with store.locked(folder):
            if not _holds_pdf_set(folder):
                timing.run([self.cortado, "pdf", "export", "--dir", folder], folder / "export.log")
        return folder


def _holds_pdf_set(folder: Path) -> bool:
    return (folder / _PDF_SET / f"{_PDF_SET}_0000.dat").is_file()


def _unpack_wheel(folder: Path) -> Path:
    """The wheel is for Python 3.12, but the Sherpa program in it needs no Python."""
    pin = folder / "requirements.txt"
    pin.write_text(f"sherpa-mc=={VERSION} --hash=sha256:{_WHEEL_SHA256}\n", encoding="utf-8")
    download = [sys.executable, "-m", "pip", "download", "--no-deps", "--only-binary", ":all:"]
    build = ["--python-version", "3.12", "--platform", "manylinux_2_34_x86_64"]
    timing.run([*download, *build, "-r", pin], folder / "pip.log")
    wheel = next(folder.glob("*.whl"))
    unpacked = folder / "unpacking"
    shutil.rmtree(unpacked, ignore_errors=True)
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(unpacked)
    (unpacked / "bin/Sherpa").chmod(0o755)
    wheel.unlink()
    return unpacked
