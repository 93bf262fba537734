"""`rte data fetch`."""

from typing import Annotated

import typer


def command(
    name: Annotated[
        str,
        typer.Argument(metavar="NAME", help="A name from `rte data`, or benchmark for all that it needs."),
    ],
    mirror: Annotated[
        str | None, typer.Option(metavar="URL_OR_DIR", help="Take the same files from here instead.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Download again what is already there.")] = False,
) -> None:
    """Download a corpus to your cache, check it and unpack it."""
    from rte.corpora.catalogue import sources_named
    from rte.corpora.fetching import fetch

    for source in sources_named(name):
        if force or not source.is_fetched:
            fetch(source, mirror)
        for set_name, path in (source.sets or {source.name: source.folder}).items():
            print(f"{set_name}\t{path}")
