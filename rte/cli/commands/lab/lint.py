"""`rte lab lint`."""

from pathlib import Path
from typing import Annotated

import typer

from rte.cli.options import Encoding, Json, ParserSpec


def command(
    file: Annotated[
        Path | None, typer.Argument(metavar="FILE", help="A treebank or a parser's output, in any format.")
    ] = None,
    spec: ParserSpec = None,
    grammar: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The constraints. [default: the English grammar]")
    ] = None,
    only: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Check this constraint; repeat.")
    ] = None,
    max_penalty: Annotated[
        float,
        typer.Option(
            metavar="X", min=0, max=1, help="Leave out the milder constraints, whose penalty is higher."
        ),
    ] = 1.0,
    limit: Annotated[int, typer.Option(metavar="N", min=0, help="How many violations the table lists.")] = 30,
    print_grammar: Annotated[
        bool, typer.Option("--print-grammar", help="Print the grammar, to edit.")
    ] = False,
    encoding: Encoding = None,
    as_json: Json = False,
) -> None:
    """List the constraints that a file's trees violate.

    With --parser, checks that parser's trees for the file's words.
    """
    from parsers.builtin.hybrid.constraints import Grammar
    from parsers.builtin.hybrid.language import ENGLISH_GRAMMAR, parse_grammar
    from parsers.formats.decoding import read_text, source_name
    from parsers.formats.parses import read_parses
    from parsers.registry import load_parser
    from parsers.runtime.errors import RteError, unknown_name
    from rte.cli.printing import print_json
    from rte.lab.lint import lint, summary_table, violation_table

    text = read_text(grammar or ENGLISH_GRAMMAR)
    constraints = parse_grammar(text, source_name(grammar or ENGLISH_GRAMMAR))
    if print_grammar:
        print(text, end="")
        return
    if not file:
        raise RteError("there is nothing to check", "Name a file of trees.")
    names = [constraint.name for constraint in constraints]
    if unknown := [name for name in only or () if name not in names]:
        raise unknown_name("constraint", unknown[0], names)
    constraints = [c for c in constraints if c.penalty <= max_penalty and c.name in (only or names)]
    findings = lint(read_parses(file), Grammar(constraints), load_parser(spec).adapter if spec else None)
    if not findings.sentences:
        raise RteError("there are no trees in it", "Name a treebank, or add --parser.", source_name(file))
    if as_json:
        size = {"sentences": findings.sentences, "words": findings.words}
        print_json({**size, "constraints": findings.counts(constraints), "violations": findings.violations})
    elif findings.violations:
        if limit:
            violation_table(findings, limit).show()
        summary_table(findings, constraints).show()
    else:
        print(f"No violations in {findings.sentences:,} sentences, {findings.words:,} words.")
