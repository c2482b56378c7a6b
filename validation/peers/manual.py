"""Writes the peers' stored results into the manual: python3 -m validation.peers.manual."""

from pathlib import Path

from . import plot, table
from .madgraph import comparison
from .results import Results

ROOT = Path(__file__).resolve().parents[2]
STORED = ROOT / "validation/results/peers.csv"
_MADGRAPH = STORED.with_name("madgraph.csv")
_IN_README = ("p p > e+ ve", "p p > e+ ve 2j", "p p > e- e+ 2j", "p p > t t~ 2j")


def pages(results: Results) -> dict[Path, str]:
    """The text that each page must have to show these results."""
    readme, performance = ROOT / "README.md", ROOT / "docs/performance.md"
    excerpt = table.rates([row for row in results.rows if row.process in _IN_README])
    text = _with_table(performance.read_text(encoding="utf-8"), "rates", table.rates(results.rows))
    text = _with_table(text, "madgraph", comparison.table(comparison.read(_MADGRAPH).values()))
    return {
        readme: _with_table(readme.read_text(encoding="utf-8"), "rates", excerpt),
        performance: _with_table(text, "set-up", table.costs(results.rows)),
    }


def _with_table(page: str, name: str, markdown: str) -> str:
    start, end = f"<!-- {name} -->\n", f"<!-- end of {name} -->"
    return f"{page[: page.index(start)]}{start}\n{markdown}\n\n{page[page.index(end) :]}"


def main() -> None:
    """Rewrites the tables and the figure."""
    results = Results.from_csv(STORED)
    for path, text in pages(results).items():
        path.write_text(text, encoding="utf-8")
    plot.draw(results, ROOT / "docs/figures/speed.svg")


if __name__ == "__main__":
    main()
