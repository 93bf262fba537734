"""Decide whether a text entails a hypothesis by matching dependency graphs, and score parsers by it.

\b
To begin:
  rte check "The goat that Ann fed escaped." "Ann fed the goat."
  rte run
  rte serve

`rte COMMAND --help` explains each command.
"""

from typing import Annotated

import typer

from rte.version import __version__


def command(
    context: typer.Context,
    version: Annotated[bool, typer.Option("--version", help="Show the version and exit.")] = False,
) -> None:
    if version or not context.invoked_subcommand:
        print(f"rte-workbench {__version__}" if version else context.get_help())
        raise typer.Exit
