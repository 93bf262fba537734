"""`rte cache`."""

from typing import Annotated

import typer

from parsers.runtime.cache import cache_folder
from parsers.runtime.errors import RteError


def command(
    clear: Annotated[bool, typer.Option("--clear", help="Delete the cached parses and verdicts.")] = False,
) -> None:
    """Show or clear the cached parses and verdicts."""
    for folder in (cache_folder() / "parses", cache_folder() / "verdicts"):
        files = list(folder.glob("*.sqlite*"))
        megabytes = sum(path.stat().st_size for path in files) / 1e6
        try:
            for path in files if clear else ():
                path.unlink(missing_ok=True)
        except OSError as error:
            raise RteError(f"cannot be deleted: {error.strerror}", "Check its permissions.", path) from error
        if files or folder.name == "parses":
            print(f"{folder}: {megabytes:,.1f} MB{' deleted' if clear else ''}")
