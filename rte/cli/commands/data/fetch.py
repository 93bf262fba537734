"""`rte data fetch`."""

from typing import Annotated

import typer


def command(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A name from `rte data`.")],
    mirror: Annotated[
        str | None, typer.Option(metavar="URL_OR_DIR", help="Take the same files from here instead.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Download again what is already there.")] = False,
) -> None:
    """Download a corpus to your cache, check it and unpack it."""
    from parsers.runtime.errors import unknown_name
    from rte.corpora.catalogue import read_catalogue
    from rte.corpora.fetching import fetch

    catalogue = read_catalogue()
    source = next((item for item in catalogue.values() if name == item.name or name in item.sets), None)
    if source is None:
        raise unknown_name("corpus", name, catalogue)
    if force or not source.is_fetched:
        fetch(source, mirror)
    for set_name, path in source.sets.items():
        print(f"{set_name}\t{path}")
