"""Measures everything, keeps the JSON in build/results.json, and rewrites the page."""

import json
import os
import tempfile
from pathlib import Path

from parsers.runtime.outputs import atomic_text
from scripts.data import CHECKOUT
from scripts.pages import rewrite_tables
from scripts.results.blocks import all_blocks, headline
from scripts.results.measurements import measure_all


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        measured = measure_all(Path(scratch), os.cpu_count() or 1)
    with atomic_text(CHECKOUT / "build" / "results.json") as stream:
        json.dump(measured, stream)
    rewrite_tables("docs/using/results.md", all_blocks(measured))
    rewrite_tables("README.md", {"headline": headline(measured)})


if __name__ == "__main__":
    main()
