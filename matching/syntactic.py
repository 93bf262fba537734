"""The `syntactic` matcher: H's relations are in T's graph, however deeply embedded."""

from collections.abc import Iterator

from matching.alignment import Alignment, align
from matching.evidence import evidence_of, mention_of
from matching.forgiving import FORGIVING_RULES
from matching.rules import RULES
from matching.verdict import Evidence, Label, Relation, Verdict
from matching.words import same_stem
from parsers.graph import CommonGraph
from parsers.graph.vocabulary import word_set

_NEGATIVE_WORDS = word_set(
    "cannot few hardly n't neither never no nobody none nor not nothing nowhere nt scarcely seldom without"
)


class SyntacticMatcher:
    """Follows PETE's convention, under which 'denies that it rained' entails 'it rained'.

    A strict one forgives the parser nothing.
    """

    needs_parse = True

    def __init__(self, strict: bool = False) -> None:
        self.name = "syntactic:strict" if strict else "syntactic"
        self.rules = RULES if strict else (*RULES, *FORGIVING_RULES)

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        alignment = align(text, hypothesis, same_stem, self.rules)
        evidence = (*evidence_of(alignment), *_missing_function_words(alignment))
        supported = sum(item.supported for item in evidence)
        label = Label.ENTAILMENT if 0 < supported == len(evidence) else Label.UNKNOWN
        return Verdict(label, supported / max(1, len(evidence)), evidence)


def _missing_function_words(alignment: Alignment) -> Iterator[Evidence]:
    """A particle or a negation of H that T's sentence does not have at all."""
    for word, image in alignment.images.items():
        if not word.particle and not word.negated:
            continue
        forms = {other.form for other in alignment.text.all_words if other.id[0] == image.id[0]}
        missing = []
        if not forms.issuperset(word.particle.split()):
            missing.append(("particle", word.particle))
        if word.negated and forms.isdisjoint(_NEGATIVE_WORDS):
            missing.append(("negation", "not"))
        for role, form in missing:
            claim = Relation(word.token.form, role, form, (word.id,))
            yield Evidence(claim, False, mention_of(image), None, f"T has no word for '{form}'.")
