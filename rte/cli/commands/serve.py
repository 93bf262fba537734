"""`rte serve`."""

import logging
from typing import TYPE_CHECKING, Annotated

import typer

from parsers.errors import RteError
from rte.cli import options

if TYPE_CHECKING:
    from parsers.registry import Parser

_log = logging.getLogger(__name__)


def command(
    port: Annotated[int, typer.Option("--port", min=0, max=65535, help="0 takes any free port.")] = 8000,
    host: Annotated[str, typer.Option("--host", help="The address to listen on.")] = "127.0.0.1",
    specs: Annotated[
        list[str] | None,
        typer.Option("--parser", "-p", metavar="SPEC", help="Offer this parser too. May be repeated."),
    ] = None,
    only: Annotated[bool, typer.Option("--only", help="Offer no parsers but those given.")] = False,
    matcher: options.MatcherName = None,
    encoding: options.Encoding = None,
) -> None:
    """Start the web demo: try a pair, and see why each parser answers as it does."""
    if only and not specs:
        raise RteError("--only leaves no parser", "Name one with --parser.")

    from matching.matchers import DEFAULT_MATCHER, MATCHERS, load_matcher
    from rte.corpora import suite_pairs
    from web.app import Example, create_app
    from web.server import claim_address, create_server, url_of
    from web.workbench import Workbench

    with claim_address(host, port) as listener:
        _log.info("Loading the models. The first start also compiles them, which takes longer.")
        matcher = matcher or DEFAULT_MATCHER
        matchers = {name: load_matcher(name) for name in dict.fromkeys([*MATCHERS, matcher])}
        workbench = Workbench(_load_parsers(specs or [], only), matchers, matcher)
        examples = [
            Example(pair.id, pair.tags["construction"], pair.text, pair.hypothesis, bool(pair.gold))
            for pair in suite_pairs()
        ]
        server = create_server(create_app(workbench, examples), listener)
        _log.info("Serving on %s (Ctrl+C stops it)", url_of(listener))
        server.run()


def _load_parsers(specs: list[str], only: bool) -> "list[Parser]":
    """The shipped parsers and those given, which replace any of the same name."""
    from parsers.registry import load_parser, shipped_parsers

    given = [load_parser(spec) for spec in dict.fromkeys(specs)]
    shipped = []
    for kind in [] if only else shipped_parsers():
        try:
            shipped += [] if any(parser.name == kind for parser in given) else [load_parser(kind)]
        except RteError as error:
            _log.warning("%s is left out: %s", kind, error)
    if not shipped + given:
        raise RteError("no parser could be loaded", "Reinstall the package, or name one with --parser.")
    return shipped + given
