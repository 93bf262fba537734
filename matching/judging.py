"""The one way from raw pairs to verdicts."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import starmap
from typing import Any

from matching.alignment.evidence import mention_of, relation_of
from matching.registry import BatchMatcher, Matcher
from matching.verdict import Evidence, Label, Relation, Verdict
from parsers.analysis import Analyser, Analysis
from parsers.graph import CommonGraph, build_graph
from parsers.graph.words import fold
from parsers.runtime.defects import Defects
from parsers.runtime.parallel import batched
from parsers.text.typography import plain_pair


@dataclass(frozen=True, slots=True)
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
        defects = Defects()
        defects += self.text.defects
        defects += self.hypothesis.defects
        return [*dict.fromkeys([*self.text.repairs, *self.hypothesis.repairs]), *defects.omissions()]


class _Readings:
    """A text's analysis, and the graphs of its parses, each built when it is first needed."""

    def __init__(self, analysis: Analysis, strict: bool) -> None:
        self.strict = strict
        self.analysis = analysis
        self.count = max(map(len, analysis.k_best), default=1)
        self._graphs: dict[int, CommonGraph] = {}

    def graph(self, rank: int) -> CommonGraph:
        """From each sentence's parse of this rank, or from its best if it has fewer."""
        if rank not in self._graphs:
            sentences = list(self.analysis.sentences)
            for index, parses in enumerate(self.analysis.k_best):
                if rank <= len(parses):
                    sentences[index] = parses[rank - 1]
            self._graphs[rank] = build_graph(sentences, self.analysis.text, self.strict)
        return self._graphs[rank]


def judge(
    pairs: Sequence[tuple[str, str]], analyser: Analyser | None, matcher: Matcher
) -> Iterator[Judgement]:
    """One judgement for each text and hypothesis. The analyser may be None if the matcher needs no parse.

    All texts are parsed together, but a text's graphs are held only until its last pair.
    """
    plain = [plain_pair(*pair) for pair in pairs]
    uses = Counter(text for pair in plain for text in pair)
    texts = list(uses)
    analyses = analyser(texts) if analyser and matcher.needs_parse else [Analysis(text, []) for text in texts]
    readings = {
        text: _Readings(analysis, matcher.strict) for text, analysis in zip(texts, analyses, strict=True)
    }

    def take(text: str) -> _Readings:
        uses[text] -= 1
        return readings[text] if uses[text] else readings.pop(text)

    match_all = matcher.match_all if isinstance(matcher, BatchMatcher) else partial(starmap, matcher.match)
    for batch in batched(plain, matcher.batch_size if isinstance(matcher, BatchMatcher) else 1):
        sides = [(take(text), take(hypothesis)) for text, hypothesis in batch]
        verdicts = iter(match_all([(t.graph(1), h.graph(1)) for t, h in sides if not _failure(t, h)]))
        for t, h in sides:
            if failure := _failure(t, h):
                yield Judgement(t.analysis, h.analysis, t.graph(1), h.graph(1), None, failure)
            else:
                yield _reconsider(t, h, next(verdicts), matcher)


def _failure(text: _Readings, hypothesis: _Readings) -> str | None:
    for side, analysis in (("T", text.analysis), ("H", hypothesis.analysis)):
        if analysis.failure:
            return f"{side}: {analysis.failure}"
    return None


def _reconsider(text: _Readings, hypothesis: _Readings, verdict: Verdict, matcher: Matcher) -> Judgement:
    """The verdict on the best parses, unless T is H, or another of the k best parses gives a YES."""
    analyses = (text.analysis, hypothesis.analysis)
    best = (text.graph(1), hypothesis.graph(1))
    if not verdict.entailed and _say_the_same(*best):
        return Judgement(*analyses, *best, _identity(best[1]))
    for ranks in _further_ranks(text.count, hypothesis.count) if verdict.label is Label.UNKNOWN else ():
        graphs = (text.graph(ranks[0]), hypothesis.graph(ranks[1]))
        if (other := matcher.match(*graphs)).entailed:
            return Judgement(*analyses, *graphs, other, ranks=ranks)
    return Judgement(*analyses, *best, verdict)


def _further_ranks(texts: int, hypotheses: int) -> Iterator[tuple[int, int]]:
    """Each further parse with the other side's best, so that the work grows with k and not its square."""
    for rank in range(2, max(texts, hypotheses) + 1):
        if rank <= texts:
            yield rank, 1
        if rank <= hypotheses:
            yield 1, rank


def _say_the_same(text: CommonGraph, hypothesis: CommonGraph) -> bool:
    first, second = ("".join(fold(graph.text).split()) for graph in (text, hypothesis))
    return first.removesuffix(".") == second.removesuffix(".")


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
