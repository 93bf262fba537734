"""List the parsers that --parser takes, or check one.

`rte parsers` alone lists them.
"""

import typer

from rte.cli import options


def command(context: typer.Context, as_json: options.Json = False) -> None:
    """List the parsers that --parser takes, and what an unavailable one needs."""
    if context.invoked_subcommand:
        return

    from dataclasses import asdict

    from rte.cli.printing import print_json
    from rte.parsing.availability import list_parsers
    from rte.tables import Table

    entries = list_parsers()
    if as_json:
        print_json({"parsers": [{**asdict(entry), "available": entry.needs is None} for entry in entries]})
        return
    rows = [(e.spec, e.description, f"no: {e.needs}" if e.needs else "yes") for e in entries]
    Table("", ("--parser", "what it is", "available"), [*rows]).show()
    print(
        "KIND:DIR is a built-in kind with a model from `rte train`; NAME=SPEC names a parser in the tables."
    )
    print("`rte parsers check SPEC` tests one.")
