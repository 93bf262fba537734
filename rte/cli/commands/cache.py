"""`rte cache`."""

from typing import Annotated

import typer


def command(
    clear: Annotated[bool, typer.Option("--clear", help="Delete the cached parses.")] = False,
) -> None:
    """Show where parses are cached, and how much room they take."""
    from parsers.runtime.errors import RteError
    from rte.evaluation.parse_cache import parses_folder

    files = list(parses_folder().glob("*.sqlite*"))
    megabytes = sum(path.stat().st_size for path in files) / 1e6
    try:
        for path in files if clear else ():
            path.unlink(missing_ok=True)
    except OSError as error:
        raise RteError(f"cannot be deleted: {error.strerror}", "Check its permissions.", path) from error
    print(f"{parses_folder()}: {megabytes:,.1f} MB{' deleted' if clear else ''}")
