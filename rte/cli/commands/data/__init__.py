"""List the public data sets, or fetch one.

`rte data` alone lists them.
"""

import typer

from rte.cli.options import Json


def command(context: typer.Context, as_json: Json = False) -> None:
    if context.invoked_subcommand:
        return
    from rte.cli.printing import print_json
    from rte.corpora.catalogue import read_catalogue
    from rte.tables import Table

    sources = read_catalogue().values()
    if as_json:
        entries = [
            {
                "name": source.name,
                "description": source.description,
                "credit": source.credit,
                "fetched": source.is_fetched,
                "sets": {name: str(path) for name, path in source.sets.items()},
            }
            for source in sources
        ]
        print_json({"sources": entries})
        return
    table = Table("", ["name", "what", "data sets", "kB", "fetched"])
    for source in sources:
        size = sum(download.size for download in source.downloads) // 1000
        what = f"{source.description} ({source.credit})"
        table.rows.append(
            [source.name, what, " ".join(source.sets), f"{size:,}", "yes" if source.is_fetched else "no"]
        )
    table.show()
    print("Get one with `rte data fetch NAME`; `rte run` then takes its data sets by name.")
    print("`rte data fetch benchmark` gets all that `rte benchmark` reads.")
