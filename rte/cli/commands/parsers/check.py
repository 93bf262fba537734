"""`rte parsers check`."""

from textwrap import indent
from typing import Annotated

import typer

from rte.cli import options

_MARGIN = 25


def command(
    spec: Annotated[str, typer.Argument(metavar="SPEC", help="The parser, as --parser takes it.")],
    encoding: options.Encoding = None,
    as_json: options.Json = False,
) -> None:
    """Test that a parser can be compared fairly.

    Says what to mend, and exits 1 if a check fails.
    """
    from dataclasses import asdict
    from functools import partial

    from parsers.analysis import analyse
    from parsers.external.conformance import Status, check_parser
    from parsers.registry import load_parser
    from rte.cli.printing import print_json

    parser = load_parser(spec)
    findings = check_parser(parser.adapter, partial(analyse, parser.adapter))
    failed = [finding.check for finding in findings if finding.status is Status.FAILED]
    if as_json:
        print_json({"parser": parser.name, "passed": not failed, "checks": list(map(asdict, findings))})
    else:
        for finding in findings:
            detail = f"{finding.detail}\nTo mend: {finding.remedy}" if finding.remedy else finding.detail
            print(
                f"{finding.status:9}{finding.check}".ljust(_MARGIN) + indent(detail, " " * _MARGIN).lstrip()
            )
        print(f"\n{parser.name} fails on: {', '.join(failed)}." if failed else f"\n{parser.name} conforms.")
    if failed:
        raise typer.Exit(1)
