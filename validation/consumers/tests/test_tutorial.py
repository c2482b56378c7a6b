"""The commands of docs/tutorial.md, as a user would type them."""

import re
import subprocess
from pathlib import Path

import pylhe

from ..cortado import ROOT


def test_the_tutorial_ends_with_a_merged_sample_and_its_report(tmp_path: Path) -> None:
    (tmp_path / "cortado").symlink_to(ROOT / "cortado")
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(), re.DOTALL)
    subprocess.run(["bash", "-e", "-c", "".join(blocks)], cwd=tmp_path, check=True)
    events = list(pylhe.LesHouchesEvents.fromfile(tmp_path / "both.lhe.gz").events)
    assert len(events) == 1500
    assert all(len(event.weights) == 9 for event in events)
    assert (tmp_path / "top.cmnd").is_file()
    assert "both.lhe.gz" in (tmp_path / "both.html").read_text()
