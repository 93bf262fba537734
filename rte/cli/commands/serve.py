"""`rte serve`."""

import logging
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Annotated, TypeVar

import typer

from parsers.runtime.errors import RteError
from rte.cli import options

T = TypeVar("T")

_log = logging.getLogger(__name__)


def command(
    port: Annotated[
        int, typer.Option("--port", metavar="N", min=0, max=65535, help="The port; 0 takes any free one.")
    ] = 8000,
    host: Annotated[
        str, typer.Option("--host", metavar="ADDRESS", help="Where to listen. The demo has no login.")
    ] = "127.0.0.1",
    specs: Annotated[
        list[str] | None,
        typer.Option("--parser", "-p", metavar="SPEC", help="Offer this parser too. May be repeated."),
    ] = None,
    only: Annotated[bool, typer.Option("--only", help="Offer no parsers but those given.")] = False,
    matcher: options.MatcherName = None,
    report_file: Annotated[
        Path | None,
        typer.Option("--report", metavar="FILE", help="Show the HTML that `rte benchmark --report` wrote."),
    ] = None,
    encoding: options.Encoding = None,
) -> None:
    """Start the web demo, to try pairs and see the reasons.

    Open the address that it prints. --matcher sets the one that is chosen at first.
    """
    from matching.registry import DEFAULT_MATCHER, MATCHERS, PRETRAINED_MATCHERS, load_matcher
    from parsers.formats.decoding import read_text
    from parsers.registry import load_parser, shipped_parsers
    from parsers.runtime.extras import missing_extra
    from rte.corpora import suite_pairs
    from rte.generation import entailments
    from web.app import Example, create_app
    from web.server import claim_address, create_server, url_of
    from web.workbench import Workbench, load_warm

    report = read_text(report_file) if report_file else None
    if report is not None and "<html" not in report[:1000].lower():
        raise RteError("this is no HTML report", "Write one: rte benchmark --report report.html", report_file)
    with claim_address(host, port) as listener:
        _log.info("Loading the models. The first start also compiles them, which takes longer.")
        matcher = matcher or DEFAULT_MATCHER
        load = partial(load_matcher, use_cache=False)  # the server stores nothing of its visitors
        chosen = {matcher: load_warm(partial(load, matcher))}
        matchers = _those_that_load([name for name in MATCHERS if name != matcher], load)
        given = [load_parser(spec) for spec in dict.fromkeys(specs or [])]
        kinds = [kind for kind in shipped_parsers() if not only and all(p.name != kind for p in given)]
        parsers = [*_those_that_load(kinds, load_parser).values(), *given]
        if not parsers:
            raise RteError("there is no parser to offer", "Name one with --parser.")
        large_parsers, large_matchers = {}, {}
        if not missing_extra("transformer"):
            large_matchers = {name: partial(load, name) for name in PRETRAINED_MATCHERS if name != matcher}
            if not only and all(parser.name != "transformer" for parser in given):
                large_parsers = {"transformer": partial(load_parser, "transformer")}
        workbench = Workbench(parsers, chosen | matchers, matcher, large_parsers, large_matchers)
        examples = [
            Example(pair.id, pair.tags["construction"], pair.text, pair.hypothesis, bool(pair.gold))
            for pair in suite_pairs()
        ]
        server = create_server(create_app(workbench, examples, entailments, report), listener)
        _log.info("Serving on %s (Ctrl+C stops it)", url_of(listener))
        server.run()


def _those_that_load(names: list[str], load: Callable[[str], T]) -> dict[str, T]:
    """A damaged model that the user did not ask for should not keep the others from being served."""
    loaded = {}
    for name in names:
        try:
            loaded[name] = load(name)
        except RteError as error:
            _log.warning("%s is left out: %s", name, error)
    return loaded
