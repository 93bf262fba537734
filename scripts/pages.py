"""Puts measured figures into a page of the manual, between `<!-- NAME -->` and `<!-- end -->`."""

from collections.abc import Mapping

from parsers.runtime.outputs import atomic_text
from scripts.data import CHECKOUT


def rewrite_tables(page: str, blocks: Mapping[str, str]) -> None:
    """Replace each named block of a page in the checkout, and leave the prose around it."""
    path = CHECKOUT / page
    text = path.read_text("utf-8")
    for name, block in blocks.items():
        opening = f"<!-- {name} -->\n"
        start = text.index(opening) + len(opening)
        text = f"{text[:start]}\n{block.strip()}\n\n{text[text.index('<!-- end -->', start) :]}"
    with atomic_text(path) as stream:
        stream.write(text)
