"""Unbounded dependencies as items of the benchmark. The answer is YES if the text's strict graph has one."""

from collections.abc import Iterable
from pathlib import Path

from matching.verdict import Label
from parsers.adapter import Analysis
from parsers.graph import CommonGraph, build_graph
from parsers.sentence import Sentence
from rte.corpora import Pair
from rte.evaluation.systems import Batch, Outcome, System
from rte.evaluation.unbounded import Dependency, UnboundedExample, read_unbounded, recovered

#: The corpus's files, and what they hold.
CONSTRUCTIONS = {
    "obj_extract_red_rel": "reduced object relative",
    "obj_extract_rel_clause": "object relative",
    "obj_free_rels": "free relative",
    "obj_qus": "object question",
    "right_node_raising": "right node raising",
    "sbj_embedded": "embedded subject",
    "sbj_extract_rel_clause": "subject relative",
}


def dependency_items(files: Iterable[Path]) -> list[dict[str, str]]:
    """A record for each dependency, which stands in the place of a hypothesis."""
    items = []
    for file in files:
        for number, example in enumerate(read_unbounded(file, skip_unreadable=True), 1):
            words = example.sentence.words
            items += [
                {
                    "id": f"{example.construction}:{number}.{index}",
                    "text": example.sentence.text,
                    "hypothesis": f"{wanted.label}({words[wanted.head]}, {words[wanted.dependent]})",
                    "entailment": "YES",
                    "construction": CONSTRUCTIONS[example.construction],
                    "dependency": f"{wanted.label} {wanted.head} {wanted.dependent}",
                    "words": " ".join(words),
                }
                for index, wanted in enumerate(example.dependencies, 1)
            ]
    return items


def is_recovered(item: Pair, graph: CommonGraph) -> bool:
    label, head, dependent = item.tags["dependency"].split()
    sentence = Sentence.from_words(item.tags["words"].split())
    return all(
        recovered(UnboundedExample("", sentence, (Dependency(label, int(head), int(dependent)),)), graph)
    )


def strict_graph(analysis: Analysis) -> CommonGraph:
    return build_graph(analysis.sentences, analysis.text, strict=True)


def answer_dependencies(task: tuple[System, list[Pair]]) -> Batch:
    """As `answer_batch`. Word overlap has no graph, and so recovers nothing."""
    system, items = task
    if (analyser := system.analyser()) is None:
        return Batch.of([Outcome(Label.UNKNOWN, 0.0)] * len(items), None, [])
    texts = list(dict.fromkeys(item.text for item in items))
    analyses = dict(zip(texts, analyser(texts), strict=True))
    return Batch.of([_outcome(item, analyses[item.text]) for item in items], analyser, analyses.values())


def _outcome(item: Pair, analysis: Analysis) -> Outcome:
    if analysis.failure:
        return Outcome(None, None, f"T: {analysis.failure}", analysis.text)
    found = is_recovered(item, strict_graph(analysis))
    return Outcome(
        Label.ENTAILMENT if found else Label.UNKNOWN, float(found), repairs=tuple(analysis.repairs)
    )
