"""Generated pairs as PETE's XML, with the gold trees of their texts and hypotheses beside it."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from parsers.formats.conllu import format_conllu
from parsers.formats.wording import NOT_IN_XML
from parsers.runtime.outputs import atomic_text
from rte.generation.pairs import GeneratedPair, as_records

FORMAT_VERSION = 1


def gold_path(pairs_path: Path) -> Path:
    """`pairs.gold.conllu` for `pairs.xml`."""
    return pairs_path.with_suffix(".gold.conllu")


def write_pairs(pairs: Sequence[GeneratedPair], path: Path) -> None:
    """Write both files, or neither."""
    trees = {sentence.text: sentence for pair in pairs for sentence in (pair.hypothesis, pair.text)}
    with atomic_text(path) as xml, atomic_text(gold_path(path)) as gold:
        xml.writelines(_xml_lines(pairs))
        gold.writelines(map(format_conllu, trees.values()))


def _xml_lines(pairs: Sequence[GeneratedPair]) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n'
    yield f'<entailment-corpus kind="pete" format_version="{FORMAT_VERSION}">\n'
    for record in as_records(pairs):
        text, hypothesis = (escape(NOT_IN_XML.sub(" ", record.pop(side))) for side in ("text", "hypothesis"))
        yield f"  <pair {' '.join(f'{name}={quoteattr(value)}' for name, value in record.items())}>\n"
        yield f"    <t>{text}</t>\n    <h>{hypothesis}</h>\n  </pair>\n"
    yield "</entailment-corpus>\n"
