"""What a thing has or wears, said with a preposition or with a verb."""

from collections.abc import Iterator

from matching.alignment.support import Finding, Needs, Question, matching_rule
from matching.lexicon.entities import derived
from matching.lexicon.implications import Implication, implied_word
from matching.lexicon.wordnet import is_a
from parsers.english.lexical_relations import HAVING_VERBS
from parsers.graph import CommonGraph, Edge, Role, Word

_WEARERS = ("organism/n", "people/n")
#: The labels of the owner and of the thing.
_HAVING, _DRESSED = ("subject", "object"), ("object", "oblique:in")


def attributes(graph: CommonGraph, noun: Word) -> Iterator[Implication]:
    """'A girl with red hair' has red hair, and 'a man in a coat' wears one."""
    for edge in graph.outgoing(noun, Role.OBLIQUE):
        thing = edge.dependent
        if edge.marker not in ("in", "with") or noun.has("cop") or thing.word_class != "NOUN":
            continue
        verbs = ["wear", "dress"] if _is_worn(thing) and is_a(f"{noun.lemma}/n", *_WEARERS) else []
        if (
            edge.marker == "with"
            and is_a(f"{noun.lemma}/n", "object/n")
            and not is_a(f"{thing.lemma}/n", "person/n")
        ):
            verbs.append("have")
        for verb in verbs:
            word = implied_word(thing, verb)
            roles = _DRESSED if verb == "dress" else _HAVING
            yield Implication(
                thing,
                word,
                [
                    derived(edge, word, end, "attribute", role)
                    for end, role in zip((noun, thing), roles, strict=True)
                ],
            )


def _is_worn(thing: Word) -> bool:
    return is_a(
        f"{thing.lemma}/n", "clothing/n", "footwear/n", "spectacles/n", "helmet/n", "color/n"
    ) or is_a(f"{thing.form}/n", "clothing/n", "spectacles/n")


@matching_rule("T says that it has or wears it.", Role.OBLIQUE, needs=Needs.BOTH_ENDS, strength=0.9)
def having(question: Question) -> Finding:
    """'A man is wearing a hat' supports 'a man in a hat' and 'a man with a hat'."""
    claim, owner, thing = question.claim, question.head, question.dependent
    if claim.marker not in ("in", "with") or claim.head.word_class == "VERB" or not owner or not thing:
        return None
    if claim.marker == "in" and is_a(f"{thing.lemma}/n", "color/n") and thing.relation == "amod":
        thing = thing.parent or thing  # who wears a blue dress is in blue
    verbs = HAVING_VERBS if claim.marker == "with" else ("wear",)

    def is_owners(edge: Edge) -> bool:
        return any(link.role is Role.SUBJECT for link in question.text.between(edge.head, owner))

    edges = question.text.incoming(thing, Role.OBJECT)
    return next((edge for edge in edges if edge.head.lemma in verbs and is_owners(edge)), None)
