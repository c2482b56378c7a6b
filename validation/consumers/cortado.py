"""Makes samples through Cortado's public command line."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@dataclass(frozen=True)
class Sample:
    """What a run's summary says."""

    cross_section: float
    error: float
    variations: dict[str, float]
    events: list[Path]
    commands: list[Path]


def run(folder: Path, *arguments: str) -> None:
    """Runs Cortado in a folder; its errors and warnings go to stderr."""
    subprocess.run([ROOT / "cortado", *arguments], cwd=folder, check=True, stdout=subprocess.PIPE)


def generate(file: Path, card: str, *options: str) -> Sample:
    """Writes the card's events, unless the same call has already done so."""
    card_file, summary_file = (file.with_name(f"{file.name}.{end}") for end in ("yaml", "json"))
    text = f"# {' '.join(options)}\n{card}"
    if not (summary_file.exists() and card_file.read_text() == text):
        summary_file.unlink(missing_ok=True)
        card_file.write_text(text)
        names = [card_file.name, "-o", file.name, "--json", summary_file.name]
        run(file.parent, "generate", *names, "--quiet", "--force", *options)
    summary = json.loads(summary_file.read_text())
    files = [file.parent / name for name in summary["files"]]
    return Sample(
        summary["cross_section_pb"],
        summary["error_pb"],
        {part["name"]: part["cross_section_pb"] for part in summary["variations"]},
        [name for name in files if name.suffix != ".cmnd"],
        [name for name in files if name.suffix == ".cmnd"],
    )
