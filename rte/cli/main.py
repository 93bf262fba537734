"""The entry point: finds the commands, and turns a user's mistake into one message and exit status 2.

A module in `commands` defines a function `command`; a package there is a group of commands. Each module
imports what is heavy inside its function, so that `rte --help` is quick.
"""

import atexit
import gc
import importlib
import logging
import os
import pkgutil
import sys
from collections.abc import Sequence
from types import ModuleType
from typing import NoReturn

import typer

from parsers.runtime.errors import RteError, is_interruption
from rte.cli import commands
from rte.cli.streams import guard_streams

# A batch makes thousands of tokens that all stay alive; by default Python would scan them again and again.
# But a pair's graphs are cycles, and are freed soonest while they are still in the processor's cache.
_COLLECTION_THRESHOLDS = (5_000, 60, 10)
_INTERRUPTED = 130


class _Message(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        prefix = "warning: " if record.levelno >= logging.WARNING else ""
        return prefix + record.getMessage()


def build_group(package: ModuleType, arguments: Sequence[str] = ()) -> typer.Typer:
    """The commands in a package; only the one that the `arguments` start with, if they do.

    The package's own `command`, if any, runs before them and when none is named.
    """
    own_command = getattr(package, "command", None)
    group = typer.Typer(
        help=package.__doc__,
        no_args_is_help=own_command is None,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
    )
    group.callback(invoke_without_command=own_command is not None)(own_command or (lambda: None))
    modules = list(pkgutil.iter_modules(package.__path__))
    named = [found for found in modules if found.name in arguments[:1]]
    for found in named or modules:
        module = importlib.import_module(f"{package.__name__}.{found.name}")
        if found.ispkg:
            group.add_typer(build_group(module, arguments[1:] if named else ()), name=found.name)
        else:
            group.command(found.name)(module.command)
    return group


def main() -> None:
    """Run the command in `sys.argv`."""
    guard_streams()
    # Cores are for --jobs. Our matrices are small, and threads that spin for them slow a busy machine.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    _show_messages()
    gc.set_threshold(*_COLLECTION_THRESHOLDS)
    atexit.register(gc.freeze)  # a last scan of all that was loaded would take a sixth of `rte check`
    try:
        try:
            build_group(commands, sys.argv[1:])(prog_name="rte")
        finally:
            sys.stdout.flush()  # at exit it would be too late to explain a failure
    except RteError as error:
        _fail(str(error))
    except OSError as error:
        _fail(f"{error}. Check the path, its permissions and the free space.")
    except MemoryError:
        _fail("the memory ran out. Use fewer --jobs, or divide the input.")
    except (KeyboardInterrupt, Exception) as error:
        if not is_interruption(error):
            raise
        sys.exit(_INTERRUPTED)


def _fail(message: str) -> NoReturn:
    print(f"error: {message}", file=sys.stderr)
    sys.exit(2)


def _show_messages() -> None:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(_Message())
    for layer in ("rte", "web", "matching", "parsers"):
        logger = logging.getLogger(layer)
        logger.handlers = [handler]
        logger.setLevel(logging.INFO)
