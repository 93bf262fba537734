"""Puts measured figures into a page of the manual, between `<!-- NAME -->` and `<!-- end -->`."""

from collections.abc import Mapping

from parsers.runtime.outputs import atomic_text
from rte.tables import Table
from scripts.data import CHECKOUT

_BENCHMARK, _SPEED = "docs/using/benchmark.md", "docs/using/speed.md"
_NAMES_ON_THE_SPEED_PAGE = {"spaCy": "spaCy small"}


def rewrite_tables(page: str, blocks: Mapping[str, str]) -> None:
    """Replace each named block of a page in the checkout, and leave the prose around it."""
    path = CHECKOUT / page
    text = path.read_text("utf-8")
    for name, block in blocks.items():
        place = _place_of(name, text)
        text = f"{text[: place.start]}\n{block.strip()}\n\n{text[place.stop :]}"
    with atomic_text(path) as stream:
        stream.write(text)
    if page in (_BENCHMARK, _SPEED):
        rewrite_tables("README.md", {"ranking": readme_ranking()})


def readme_ranking() -> str:
    """The benchmark's scores beside the speeds. They are copied from their pages, so as never to differ."""
    speeds = {row["parser"]: row["words/s"] for row in _rows(_SPEED, "parsers")}
    table = Table("", ["parser", "score", "95% CI", "words/s"])
    for row in _rows(_BENCHMARK, "ranking"):
        name = row["parser"]
        speed = speeds.get(_NAMES_ON_THE_SPEED_PAGE.get(name, name), "–")
        table.rows.append([name, row["score"], row["95% CI"], speed])
    return table.to_markdown()


def _rows(page: str, name: str) -> list[dict[str, str]]:
    text = (CHECKOUT / page).read_text("utf-8")
    lines = (line for line in text[_place_of(name, text)].splitlines() if line.startswith("|"))
    header, _, *rows = (line.strip("| ").split(" | ") for line in lines)
    return [dict(zip(header, row, strict=True)) for row in rows]


def _place_of(name: str, text: str) -> slice:
    opening = f"<!-- {name} -->\n"
    start = text.index(opening) + len(opening)
    return slice(start, text.index("<!-- end -->", start))
