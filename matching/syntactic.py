"""The `syntactic` matcher: H's relations are in T's graph, however deeply embedded."""

from collections.abc import Iterator
from dataclasses import replace

from matching.alignment.evidence import evidence_of, has_repair, mention_of, supported_items
from matching.alignment.paraphrases import RULES
from matching.alignment.search import Alignment, align
from matching.alignment.support import Finding, Needs, Question, matching_rule, without_repairs
from matching.alignment.words import same_stem, same_word
from matching.repair.forgiving import FORGIVING_RULES
from matching.repair.rereading import is_statement, reread
from matching.repair.vacancies import VACANCY_RULES
from matching.verdict import Evidence, Label, Relation, Verdict
from parsers.english.function_words import NEGATIVE_WORDS
from parsers.english.verb_classes import ERGATIVE_VERBS
from parsers.graph import CommonGraph, Role


@matching_rule("T says that it was brought about.", Role.SUBJECT, needs=Needs.LINK)
def ergative(question: Question) -> Finding:
    """'Ann broke the cup' supports 'The cup broke'."""
    verb = question.claim.head
    is_intransitive = not verb.passive and not verb.has("obj", "xcomp")
    return verb.lemma in ERGATIVE_VERBS and is_intransitive and question.edge(Role.OBJECT)


# It counts for less, so that the alignment prefers words of T that bear the guess out.
@matching_rule("It is only a guess at what H means.", needs=Needs.BOTH_ENDS, strength=0.7)
def mere_guess(question: Question) -> Finding:
    """'old men and women' need not mean old women."""
    return bool(question.head and question.dependent) and question.claim.is_guess


#: `ergative` and `mere_guess` are this matcher's alone: `logical` deals with both in its own way.
_RULES = (*RULES, ergative, mere_guess, *FORGIVING_RULES, *VACANCY_RULES)


class SyntacticMatcher:
    """Follows PETE's convention, under which 'denies that it rained' entails 'it rained'.

    A strict one forgives the parser nothing.
    """

    needs_parse = True

    def __init__(self, strict: bool = False) -> None:
        self.name = "syntactic:strict" if strict else "syntactic"
        self.rules = without_repairs(_RULES) if strict else _RULES
        self.strict = strict

    def match(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        return self._match(text, hypothesis, explains=True)

    def decide(self, text: CommonGraph, hypothesis: CommonGraph) -> Verdict:
        return self._match(text, hypothesis, explains=False)

    def _match(self, text: CommonGraph, hypothesis: CommonGraph, explains: bool) -> Verdict:
        verdict = self._verdict(text, hypothesis, explains)
        if self.strict:
            return verdict
        was_understood = is_statement(hypothesis)
        if (verdict.entailed and was_understood) or not (clause := reread(hypothesis, text)):
            return verdict
        second = self._verdict(text, clause, explains)
        if was_understood and not second.entailed:
            return verdict
        reason = "H was read as a simple clause, which is not how the parser read it."
        note = Evidence(Relation(clause.text, "", ""), True, None, "simple_clause", reason, repair=True)
        return replace(second, evidence=(note, *second.evidence))

    def _verdict(self, text: CommonGraph, hypothesis: CommonGraph, explains: bool) -> Verdict:
        alignment = align(text, hypothesis, same_word if self.strict else same_stem, self.rules)
        missing = [*_missing_function_words(alignment)]
        items = supported_items(alignment) + [False] * len(missing)
        is_entailed = bool(items) and all(items)
        is_explained = explains or (is_entailed and has_repair(alignment))
        return Verdict(
            Label.ENTAILMENT if is_entailed else Label.UNKNOWN,
            sum(items) / max(1, len(items)),
            (*evidence_of(alignment), *missing) if is_explained else (),
        )


def _missing_function_words(alignment: Alignment) -> Iterator[Evidence]:
    """A particle or a negation of H that T's sentence does not have at all."""
    for word, counterpart in alignment.counterparts.items():
        if not word.particle and not word.negated:
            continue
        forms = {other.form for other in alignment.text.sentence_words[counterpart.id[0]]}
        missing = []
        if word.particle and word.particle not in forms:
            missing.append(("particle", word.particle))
        if word.negated and forms.isdisjoint(NEGATIVE_WORDS):
            missing.append(("negation", "not"))
        for role, form in missing:
            claim = Relation(word.token.form, role, form, (word.id,))
            yield Evidence(claim, False, mention_of(counterpart), None, f"T has no word for '{form}'.")
