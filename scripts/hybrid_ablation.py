"""The ablation table's rows for `hybrid`: the shipped predictors and the grammar, each left out in turn."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial

from parsers.builtin.hybrid.arcs import Batch
from parsers.builtin.hybrid.constraints import Grammar
from parsers.builtin.hybrid.language import ENGLISH_GRAMMAR, parse_grammar
from parsers.builtin.hybrid.panel import Policy, consult
from parsers.builtin.hybrid.parser import decide, load
from parsers.builtin.hybrid.penalties import fit_penalties
from parsers.builtin.hybrid.predictors.opinion import Opinion
from parsers.formats.decoding import read_text
from parsers.formats.treebank import read_treebank
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.sentence import Sentence
from scripts.models.mst import DEV

_OTHERS = ("transition", "ensemble", "phrase", "tagger", "chunker", "supertagger", "attacher")


def hybrid_rows() -> Iterator[tuple[str, str, Callable[[Sequence[Sentence]], list[Sentence]]]]:
    """The system, what is varied, and how to parse the development sentences so."""
    yield "hybrid", "the shipped mst alone", partial(_parse, (), False)
    yield "hybrid", "mst + grammar", partial(_parse, (), True)
    yield "hybrid", "all predictors", partial(_parse, _OTHERS, False)
    yield "hybrid", "all predictors + grammar", partial(_parse, _OTHERS, True)
    for name in _OTHERS:
        others = [other for other in _OTHERS if other != name]
        yield "hybrid", f"the same without {name}", partial(_parse, others, True)


@cache
def _consulted() -> tuple[Batch, Opinion, Policy]:
    parser = load(SHIPPED_MODELS / "hybrid")
    batch = Batch([sentence.bare() for sentence in read_treebank([DEV])])
    parser.pipeline.tag(batch.sentences)
    return batch, consult(parser.predictors, batch), parser.policy


def _parse(others: Sequence[str], with_grammar: bool, dev: Sequence[Sentence]) -> list[Sentence]:
    batch, everyone, policy = _consulted()
    opinion = Opinion(
        *(
            {name: doubt for name, doubt in doubts.items() if name.partition(".")[0] in ("mst", *others)}
            for doubts in (everyone.heads, everyone.labels)
        )
    )
    grammar = Grammar(parse_grammar(read_text(ENGLISH_GRAMMAR)) if with_grammar else [])
    penalties = fit_penalties(batch, dev, opinion, policy.labels, {})
    decide(batch, opinion, policy._replace(penalties=penalties), grammar)
    return list(batch.sentences)
