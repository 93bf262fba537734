"""The conformance test: puts a few texts to a parser, and says what to mend."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum

from parsers.adapter import Adapter, Analyser, Analysis
from parsers.external.file_parser import FileParser
from parsers.external.results import as_sentences, collect
from parsers.formats.wording import one_line, spell, written
from parsers.graph import build_graph
from parsers.runtime.errors import ParseFailure
from parsers.schemes import UNKNOWN_LABEL
from parsers.schemes.labels import SCHEMES, recognise
from parsers.schemes.repair import tidy_columns
from parsers.sentence import BLANK, Sentence

#: A plain example of each construction, and a relation that its common graph must have.
CONSTRUCTIONS = {
    "subject": ("The girl opened the door.", "opened subject girl"),
    "object": ("The farmer sold the horse.", "sold object horse"),
    "passive": ("The window was broken by the boy.", "broken subject boy"),
    "auxiliaries": ("The children have been playing.", "playing subject children"),
    "preposition": ("The cat slept in the kitchen.", "slept oblique:in kitchen"),
    "copula": ("The water is cold.", "cold subject water"),
    "possessive": ("The teacher's car stopped.", "car possessor teacher"),
    "coordination": ("We bought apples and oranges.", "bought object oranges"),
    "relative clause": ("I met the man who wrote the book.", "wrote subject man"),
    "control": ("She wants to visit the museum.", "visit subject she"),
    "complement clause": ("He said that the train left.", "said complement left"),
}
_AWKWARD_TEXTS = (
    "It rained all day. We stayed at home.",
    "Zoë’s café (the new one) didn't charge £3.50!",
    "A line\nbreak, a\ttab and  two spaces",
    "Yes",
)
_EXAMPLES_SHOWN = 3


class Status(StrEnum):
    """A warning is about quality; a failure makes the parser's scores meaningless."""

    OK = "ok"
    WARNING = "warning"
    FAILED = "failed"


@dataclass(frozen=True, slots=True)
class Finding:
    """The outcome of one check."""

    check: str
    status: Status
    detail: str
    remedy: str = ""


def check_parser(adapter: Adapter, analyse: Analyser) -> list[Finding]:
    """All checks in order. A file is checked on its own sentences, as it cannot have ours."""
    if isinstance(adapter, FileParser):
        analyses = analyse([written(sentence) for sentence in adapter.sentences])
        return [*_check_trees(analyses), *_describe(adapter.sentences)]
    texts = [text for text, _ in CONSTRUCTIONS.values()]
    results, failure = collect(adapter, "parse", (texts,))
    analyses = analyse(texts)
    if all(analysis.failure for analysis in analyses):
        return [_check_answers("answers", analyses)]
    parses = [_sentences_in(result) for result in results]
    awkward = analyse(_AWKWARD_TEXTS)
    return [
        _check_count(len(results), len(texts), failure),
        _check_order(parses, texts),
        _check_answers("answers", analyses),
        _check_answers("awkward texts", awkward),
        *_check_trees(analyses + awkward),
        _check_repeatable(analyse, analyses),
        _check_constructions(analyses),
        *_describe([sentence for sentences in parses for sentence in sentences]),
    ]


def _sentences_in(result: object) -> list[Sentence]:
    try:
        return as_sentences(result)
    except Exception:  # the check of the answers reports it
        return []


def _finding(check: str, faults: Sequence[str], success: str, remedy: str) -> Finding:
    if not faults:
        return Finding(check, Status.OK, success)
    more = [f"and {len(faults) - _EXAMPLES_SHOWN} more"] * (len(faults) > _EXAMPLES_SHOWN)
    return Finding(check, Status.FAILED, "\n".join([*faults[:_EXAMPLES_SHOWN], *more]), remedy)


def _check_count(given: int, wanted: int, failure: ParseFailure | None) -> Finding:
    fault = f"{'more than ' * (given > wanted)}{min(given, wanted)} results for {wanted} texts"
    return _finding(
        "count",
        [f"{fault}; then {failure}" if failure else fault] * (given != wanted),
        "one result for each text",
        "Give exactly one list of sentences for each text, however many sentences it has.",
    )


def _check_order(parses: list[list[Sentence]], texts: list[str]) -> Finding:
    faults = [
        f"the result for '{text}' is '{' '.join(map(written, sentences))}'"
        for sentences, text in zip(parses, texts, strict=False)
        if sentences and not spell(sentences, text)
    ]
    if not any(parses):
        faults.append("no result in a batch has the words of its text, so each text has to be parsed alone")
    remedy = "Keep the order and the words of the texts, and end a sentence where a text ends."
    return _finding("order", faults, "each result has the words of its text", remedy)


def _check_answers(check: str, analyses: list[Analysis]) -> Finding:
    by_failure = {a.failure: f"'{one_line(a.text)}': {a.failure}" for a in reversed(analyses) if a.failure}
    remedy = "Each such text is a pair without a verdict. Run the parser on it by itself to see why."
    return _finding(check, list(by_failure.values()), f"all {len(analyses)} texts were parsed", remedy)


def _check_trees(analyses: list[Analysis]) -> Iterator[Finding]:
    repairs = [(analysis.text, repair) for analysis in analyses for repair in analysis.repairs]
    yield _finding(
        "trees",
        [f"'{one_line(text)}': {repair}" for text, repair in repairs if UNKNOWN_LABEL not in repair],
        "every sentence is one rooted tree",
        "Parse the whole text. Number each sentence's words from 1, and give exactly one of them the head 0.",
    )
    labels = sorted({repair.removeprefix(UNKNOWN_LABEL) for _, repair in repairs if UNKNOWN_LABEL in repair})
    yield _finding(
        "labels",
        [f"unknown labels:{','.join(labels)}"] * bool(labels),
        "every label is known",
        f"Rename them to the labels of one of these schemes: {', '.join(SCHEMES)}.",
    )


def _check_repeatable(analyse: Analyser, analyses: list[Analysis]) -> Finding:
    def arcs(analysis: Analysis) -> list[tuple[int, str]]:
        return [(token.head, token.deprel) for sentence in analysis.sentences for token in sentence]

    again = analyse([analysis.text for analysis in reversed(analyses)])[::-1]
    changed = [
        first.text for first, second in zip(analyses, again, strict=True) if arcs(first) != arcs(second)
    ]
    if not changed:
        return Finding("repeatable", Status.OK, "a second run in another order gives the same trees")
    remedy = "Seed the parser and keep no state between texts, or its scores will vary."
    return Finding("repeatable", Status.WARNING, f"'{changed[0]}' got another tree the second time", remedy)


def _check_constructions(analyses: list[Analysis]) -> Finding:
    faults = []
    for (name, (text, wanted)), analysis in zip(CONSTRUCTIONS.items(), analyses, strict=True):
        edges = build_graph(analysis.sentences).relations
        if wanted not in {f"{edge.head.form} {edge.label} {edge.dependent.form}" for edge in edges}:
            faults.append(f"{name}: '{text}' does not give {'{} —{}→ {}'.format(*wanted.split())}")
    if not faults:
        return Finding("constructions", Status.OK, f"all {len(CONSTRUCTIONS)} give the expected relation")
    return Finding(
        "constructions",
        Status.FAILED if 2 * len(faults) > len(CONSTRUCTIONS) else Status.WARNING,
        "\n".join(faults),
        "See the trees with `rte parse`. If the parser is right by its own scheme, name that scheme.",
    )


def _describe(sentences: list[Sentence]) -> Iterator[Finding]:
    if not sentences:
        return
    is_bracketed = all(sentence.tree is not None for sentence in sentences)
    tokens = [token for sentence in sentences for token in sentence]
    absent = ["lemmas"] * all(token.lemma in (BLANK, None) for token in tokens)
    absent += ["tags"] * all({token.upos, token.xpos} <= {BLANK, None} for token in tokens)
    filled = f"; {' and '.join(absent)} are filled in" if absent else ""
    yield Finding("scheme", Status.OK, f"{'ptb' if is_bracketed else _scheme_of(sentences)}{filled}")


def _scheme_of(sentences: list[Sentence]) -> str:
    tidied = [sentence.copy() for sentence in sentences]
    for sentence in tidied:
        with suppress(ParseFailure):
            tidy_columns(sentence)
    return recognise(tidied)
