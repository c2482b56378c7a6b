"""Runs the commands of a page of the manual, as a user would type them."""

import os
import re
import subprocess
import sys
from pathlib import Path

from ..cortado import ROOT


def run_page(page: str, folder: Path) -> str:
    """Runs the page's one block of shell commands in a folder, and returns what it printed."""
    for name in ("cortado", "examples", "validation"):
        (folder / name).symlink_to(ROOT / name)
    (commands,) = re.findall(r"```sh\n(.*?)```", (ROOT / "docs" / page).read_text(), re.DOTALL)
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.check_output(
        ["bash", "-e", "-c", commands], cwd=folder, env=os.environ | {"PATH": path}, text=True
    )
