"""The one way from raw pairs to verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass

from matching.matchers import Matcher
from matching.verdict import Verdict
from parsers.analysis import Analyser, Analysis
from parsers.graph import CommonGraph, build_graph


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


def judge(pairs: Sequence[tuple[str, str]], analyser: Analyser | None, matcher: Matcher) -> list[Judgement]:
    """One judgement for each text and hypothesis. The analyser may be None if the matcher needs no parse."""
    texts = list(dict.fromkeys(text for pair in pairs for text in pair))
    parsed = analyser(texts) if analyser and matcher.needs_parse else [Analysis(text, []) for text in texts]
    analyses = dict(zip(texts, parsed, strict=True))
    graphs = {text: build_graph(analysis.sentences, text) for text, analysis in analyses.items()}
    judgements = []
    for text, hypothesis in pairs:
        failure = analyses[text].failure or analyses[hypothesis].failure
        verdict = None if failure else matcher.match(graphs[text], graphs[hypothesis])
        judgements.append(
            Judgement(
                analyses[text], analyses[hypothesis], graphs[text], graphs[hypothesis], verdict, failure
            )
        )
    return judgements
