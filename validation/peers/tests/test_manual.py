"""The README and docs/performance.md show the stored results."""

from .. import manual
from ..results import Results


def test_the_manual_shows_the_stored_rates() -> None:
    for path, text in manual.pages(Results.from_csv(manual.STORED)).items():
        assert path.read_text(encoding="utf-8") == text, "run python3 -m validation.peers.manual"
