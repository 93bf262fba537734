"""The one way from raw pairs to verdicts."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from typing import Any

from matching.alignment.evidence import mention_of, relation_of
from matching.registry import BatchMatcher, Matcher, TerseMatcher
from matching.verdict import Evidence, Label, Relation, Verdict
from parsers.analysis import Analyser, Analysis
from parsers.graph import CommonGraph, build_graph
from parsers.graph.words import fold
from parsers.runtime.defects import Defects
from parsers.runtime.parallel import batched
from parsers.text.typography import plain_pair


@dataclass(slots=True)
class Judgement:
    """What became of one pair: a verdict, or else the parser's failure."""

    text: Analysis
    hypothesis: Analysis
    #: The graphs that the verdict speaks of; their `sentences` are the trees that its word IDs refer to.
    text_graph: CommonGraph
    hypothesis_graph: CommonGraph
    verdict: Verdict | None
    failure: str | None = None
    #: Which of the parser's analyses of T and of H the graphs are from, the best being 1.
    ranks: tuple[int, int] = (1, 1)

    @property
    def parse_notes(self) -> list[str]:
        """What the parser's output lacked, and what had to be mended in it."""
        defects = Defects.total([self.text.defects, self.hypothesis.defects])
        return [*dict.fromkeys([*self.text.repairs, *self.hypothesis.repairs]), *defects.omissions()]


class _Readings:
    """A text's analysis, and the graphs of its parses, each built when it is first needed."""

    def __init__(self, analysis: Analysis, strict: bool) -> None:
        self.strict = strict
        self.analysis = analysis
        self._graphs: dict[int, CommonGraph] = {}

    @property
    def count(self) -> int:
        return max(map(len, self.analysis.k_best), default=1)

    def graph(self, rank: int = 1) -> CommonGraph:
        """From each sentence's parse of this rank, or from its best if it has fewer."""
        if rank not in self._graphs:
            sentences = list(self.analysis.sentences)
            for index, parses in enumerate(self.analysis.k_best):
                if rank <= len(parses):
                    sentences[index] = parses[rank - 1]
            self._graphs[rank] = build_graph(sentences, self.analysis.text, self.strict)
        return self._graphs[rank]


def judge(
    pairs: Sequence[tuple[str, str]], analyser: Analyser | None, matcher: Matcher, explains: bool = True
) -> Iterator[Judgement]:
    """One judgement for each text and hypothesis. The analyser may be None if the matcher needs no parse.

    All texts are parsed together, but a text's graphs are held only until its last pair. Unless it
    `explains`, a verdict may lack its evidence.
    """
    plain = _plain_pairs(tuple(pairs))
    uses = Counter(chain.from_iterable(plain))
    texts = list(uses)
    analyses = analyser(texts) if analyser and matcher.needs_parse else [Analysis(text, []) for text in texts]
    readings = {
        text: _Readings(analysis, matcher.strict) for text, analysis in zip(texts, analyses, strict=True)
    }

    def take(text: str) -> _Readings:
        uses[text] -= 1
        return readings[text] if uses[text] else readings.pop(text)

    sides = ((take(text), take(hypothesis)) for text, hypothesis in plain)
    if isinstance(matcher, BatchMatcher):
        for batch in batched(sides, matcher.batch_size):
            verdicts = iter(
                matcher.match_all([(t.graph(), h.graph()) for t, h in batch if not _failure(t, h)])
            )
            yield from (_failure(t, h) or _reconsider(t, h, next(verdicts), matcher) for t, h in batch)
        return
    match = matcher.decide if not explains and isinstance(matcher, TerseMatcher) else matcher.match
    for t, h in sides:
        yield _failure(t, h) or _reconsider(t, h, match(t.graph(), h.graph()), matcher)


@lru_cache(maxsize=1)  # one system after another judges the same batch
def _plain_pairs(pairs: tuple[tuple[str, str], ...]) -> list[tuple[str, str]]:
    return [plain_pair(*pair) for pair in pairs]


def _failure(text: _Readings, hypothesis: _Readings) -> Judgement | None:
    """The judgement without a verdict, if either side was not parsed."""
    t, h = text.analysis, hypothesis.analysis
    if not (t.failure or h.failure):
        return None
    failure = f"T: {t.failure}" if t.failure else f"H: {h.failure}"
    return Judgement(t, h, text.graph(), hypothesis.graph(), None, failure)


def _reconsider(text: _Readings, hypothesis: _Readings, verdict: Verdict, matcher: Matcher) -> Judgement:
    """The verdict on the best parses, unless T is H, or another of the k best parses gives a YES."""
    t, h = text.analysis, hypothesis.analysis
    if not verdict.entailed and _bare(t.text) == _bare(h.text):
        verdict = _identity(hypothesis.graph())
    if (t.k_best or h.k_best) and verdict.label is Label.UNKNOWN:
        for ranks in _further_ranks(text.count, hypothesis.count):
            graphs = (text.graph(ranks[0]), hypothesis.graph(ranks[1]))
            if (other := matcher.match(*graphs)).entailed:
                return Judgement(t, h, *graphs, other, ranks=ranks)
    return Judgement(t, h, text.graph(), hypothesis.graph(), verdict)


def _further_ranks(texts: int, hypotheses: int) -> Iterator[tuple[int, int]]:
    """Each further parse with the other side's best, so that the work grows with k and not its square."""
    for rank in range(2, max(texts, hypotheses) + 1):
        if rank <= texts:
            yield rank, 1
        if rank <= hypotheses:
            yield 1, rank


def _bare(text: str) -> str:
    return "".join(fold(text).split()).removesuffix(".")


def _identity(graph: CommonGraph) -> Verdict:
    """A text entails itself, whatever the parser and the matcher made of it."""
    claims = (
        [*map(relation_of, graph.relations)]
        or [*map(mention_of, graph.words)]
        or [Relation(graph.text, "", "")]
    )
    evidence = (Evidence(claim, True, None, "same_text", "T and H are the same text.") for claim in claims)
    return Verdict(Label.ENTAILMENT, 1.0, tuple(evidence))


def check_result(parser: str | None, matcher: Matcher, judgement: Judgement) -> dict[str, Any]:
    """One item of the `results` of `rte check` and the demo. A failed parse has no verdict."""
    no_verdict: dict[str, Any] = dict.fromkeys(Verdict(Label.UNKNOWN, 0.0).to_json()) | {"evidence": []}
    return {
        "parser": parser if matcher.needs_parse else None,
        "matcher": matcher.name,
        **(judgement.verdict.to_json() if judgement.verdict is not None else no_verdict),
        "failure": judgement.failure,
        "ranks": judgement.ranks,
        "parse_notes": judgement.parse_notes,
    }
