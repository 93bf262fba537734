"""Properties that hold of any generated sentence, whose tree is right by construction."""

from dataclasses import dataclass, replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from matching.judging import judge
from matching.logical.matcher import LogicalMatcher
from parsers.analysis import analyse
from parsers.registry import load_parser
from tests.trees import graph

#: Each noun with a broader one.
NOUNS = {"poodle": "dog", "violinist": "musician", "sparrow": "bird", "taxi": "vehicle"}
VERBS = {"chase": "chased", "follow": "followed", "paint": "painted"}
#: The direction of a determiner's noun and of the rest of its clause: up, down or neither.
DETERMINERS = {"a": (1, 1), "some": (1, 1), "every": (-1, 1), "no": (-1, -1)}
#: Words over the whole clause, and whether they leave it true.
FRAMES = {"knew=know": True, "regretted=regret": True, "believed=believe": False, "blorped=blorp": False}


@dataclass(frozen=True)
class Clause:
    determiner: str
    subject: str
    verb: str
    object: str
    negated: bool = False
    subject_adjective: str = ""
    object_adjective: str = ""
    frame: str = ""

    @property
    def words(self):
        verb = self.verb if self.negated else VERBS[self.verb]
        link = f"/ccomp/{self.frame.partition('=')[0]}" if self.frame else ""
        words = [f"Ann/NNP/nsubj/2 {self.frame}/VBD that/IN/mark/{verb}"] if self.frame else []
        words.append(phrase(self.determiner, self.subject_adjective, self.subject, f"nsubj/{verb}"))
        if self.negated:
            words.append(f"did/VBD/aux/{verb} not/RB/advmod/{verb} {verb}/VB{link}")
        else:
            words.append(f"{verb}={self.verb}/VBD{link}")
        return " ".join([*words, phrase("a", self.object_adjective, self.object, f"obj/{verb}")])

    @property
    def text(self):
        return " ".join(word.partition("/")[0].partition("=")[0] for word in self.words.split())


def phrase(determiner, adjective, noun, arc):
    modifier = f"{adjective}/JJ/amod/{noun} " if adjective else ""
    return f"{determiner}/DT/det/{noun} {modifier}{noun}/NN/{arc}"


@st.composite
def clauses(draw):
    subject, other = draw(st.permutations(list(NOUNS)))[:2]
    determiner, verb = (draw(st.sampled_from(list(words))) for words in (DETERMINERS, VERBS))
    return Clause(determiner, subject, verb, other, draw(st.booleans()))


def entails(text, hypothesis):
    return (
        LogicalMatcher(strict=True).match(*(graph(c.words, strict=True) for c in (text, hypothesis))).entailed
    )


@given(clauses(), st.sampled_from(["", *FRAMES]))
def test_a_sentence_entails_itself_and_not_its_negation(clause, frame):
    clause = replace(clause, frame=frame)
    assert entails(clause, clause)
    assert not entails(clause, replace(clause, negated=not clause.negated))


@given(clauses())
def test_unlike_arguments_cannot_be_swapped(clause):
    assert not entails(clause, replace(clause, subject=clause.object, object=clause.subject))


@given(clauses(), st.sampled_from(list(FRAMES)))
def test_only_a_verb_that_is_known_to_do_so_asserts_its_clause(clause, frame):
    assert entails(replace(clause, frame=frame), clause) is FRAMES[frame]


@given(clauses(), st.sampled_from(["subject", "object"]), st.booleans())
def test_a_phrase_changes_only_in_the_direction_of_its_place(clause, place, by_adjective):
    of_noun, of_rest = DETERMINERS[clause.determiner]
    direction = of_noun if place == "subject" else of_rest * (-1 if clause.negated else 1)
    if by_adjective:
        narrow, broad = replace(clause, **{f"{place}_adjective": "grey"}), clause
    else:
        narrow, broad = clause, replace(clause, **{place: NOUNS[getattr(clause, place)]})
    assert entails(narrow, broad) is (direction == 1)
    assert entails(broad, narrow) is (direction == -1)


@pytest.fixture(scope="module")
def adapter():
    return load_parser("neural").adapter


@settings(max_examples=15, deadline=None)
@given(clauses(), clauses(), st.booleans())
def test_case_spacing_and_quotation_marks_change_nothing(adapter, one, other, is_related):
    text = f"{replace(one, object_adjective='grey').text.capitalize()}."
    hypothesis = f"{(one if is_related else other).text.capitalize()}."
    variants = [text, text.upper(), f"  {text.replace(' ', '  ')}", f"“{text}”"]
    pairs = [(variant, hypothesis) for variant in variants]
    judgements = judge(pairs, lambda texts: analyse(adapter, texts), LogicalMatcher())
    assert len({judgement.verdict.label for judgement in judgements}) == 1
