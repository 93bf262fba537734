"""Made-up English trees of the kinds that treebanks are short of and entailment pairs are full of.

Clauses cut from gold trees stand alone, change voice, or are joined by long-distance constructions.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from random import Random

from parsers.sentence import Sentence, Token
from rte.generation.nodes import Node, to_sentence
from scripts.models.clauses import SUBJECTS, cut_clauses

_PAST = "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"
_PASSIVE = "Tense=Past|VerbForm=Part|Voice=Pass"
_SUBORDINATORS = ("while", "when", "after", "before", "because", "although", "if", "since", "once", "unless")


class Augmenter:
    def __init__(self, treebank: Sequence[Sentence]) -> None:
        self._random = Random(0)
        self._words = _commonest_words(treebank)
        self._verbs = _verb_forms(list(self._words.values()))
        clauses = [clause for sentence in treebank for clause in cut_clauses(sentence, self._random)]
        self._complete = [clause for clause in clauses if not clause.child("ccomp")]
        verbal = [clause for clause in clauses if self._can_be_inflected(clause)]
        self._reporting = [c for c in verbal if c.child("ccomp") and not c.child("obj", "xcomp")]
        simple = [clause for clause in verbal if not clause.child("ccomp", "xcomp", "iobj")]
        self._transitive = [c for c in simple if c.child("obj") and c.token.lemma not in ("have", "get")]
        self._intransitive = [clause for clause in simple if not clause.child("obj")]
        self._prepositional = [c for c in self._intransitive if c.right and _is_prepositional(c.right[-1])]
        subjects = (clause.left[0] for clause in verbal)
        self._agents = [n for n in subjects if n.token.upos == "NOUN" and n.child("det") and not n.right]

    def sentences(self, count: int, seed: int) -> list[Sentence]:
        self._random.seed(seed)
        weights: dict[Callable[[], Node], int] = {
            self._short_clause: 30,
            self._plain_clause: 8,
            self._present_clause: 6,
            self._passive: 12,
            self._modified_subject: 22,
            self._modified_object: 8,
            self._subordinate_first: 5,
            self._reported: 4,
            self._coordinated_verbs: 4,
            self._free_relative: 3,
            self._question: 4,
        }
        made = []
        for construction in self._random.choices(list(weights), list(weights.values()), k=count):
            tree = construction()
            stop = self._word("?" if construction == self._question else ".", "PUNCT", "punct")
            made.append(to_sentence(tree.before(stop) if self._chance(0.85) else tree))
        return made

    # Whole sentences

    def _short_clause(self) -> Node:
        clause = self._random.choice(self._complete)
        argument = self._random.choice(clause.left + clause.right)
        if argument.label in (*SUBJECTS, "obj") and not _is_plural(argument) and self._chance(0.3):
            return clause.swap(argument, self._indefinite())
        return clause

    def _plain_clause(self) -> Node:
        return self._draw(self._transitive if self._chance(0.6) else self._intransitive)

    def _present_clause(self) -> Node:
        """'The road floods.' Without many such, the verb is taken for a plural noun."""
        clause, subject = self._in_past(self._plain_clause()), self._agent()
        if _is_plural(subject) or not (verb := self._verbs.get((clause.token.lemma, "VBZ"))):
            return clause
        clause = replace(clause.swap(clause.left[0], subject), token=verb)
        return clause.without("obl") if self._chance(0.5) else clause

    def _passive(self) -> Node:
        patient, participle = self._passive_parts()
        patient = self._indefinite() if self._chance(0.2) else patient
        return participle.after(patient.called("nsubj:pass"), self._passive_auxiliary(patient))

    def _modified_subject(self) -> Node:
        clause = self._in_past(self._plain_clause())
        return clause.swap(clause.left[0], self._modified_noun())

    def _modified_object(self) -> Node:
        clause = self._draw(self._transitive)
        return clause.without("obj", "obl").before(self._modified_noun().called("obj"))

    def _subordinate_first(self) -> Node:
        """'While she ate(,) the dog barked.'"""
        word = self._random.choice(_SUBORDINATORS)
        marker = self._word(word, "ADV", "advmod") if word == "when" else self._word(word, "SCONJ", "mark")
        clause = self._plain_clause().after(marker).called("advcl")
        return self._plain_clause().after(clause.before(self._comma()) if self._chance(0.5) else clause)

    def _reported(self) -> Node:
        clause = self._plain_clause()
        return self._report(
            clause.after(self._word("that", "SCONJ", "mark")) if self._chance(0.3) else clause
        )

    def _coordinated_verbs(self) -> Node:
        """'She sang and read a book'; 'She wrote and read a book', whose object hangs from the first verb."""
        second = self._in_past(self._draw(self._transitive))
        conjunction = self._word("and", "CCONJ", "cc")
        if self._chance(0.5):
            first = self._in_past(self._draw(self._intransitive))
            return first.before(second.without("nsubj").after(conjunction).called("conj"))
        first = replace(self._in_past(self._draw(self._transitive)), right=())
        shared, second = self._object_of(second), replace(second, right=()).after(conjunction)
        if self._chance(0.6):
            return first.before(second.without("nsubj").called("conj"), shared)
        return first.before(second.after(self._comma()).before(self._comma()).called("conj"), shared)

    def _free_relative(self) -> Node:
        """'She took what he made.'"""
        gapped = self._draw(self._transitive).without("obj").called("acl:relcl")
        what = self._word("what", "PRON", "obj").before(gapped)
        clause = self._in_past(self._draw(self._transitive))
        return clause.swap(clause.left[0], what) if self._chance(0.3) else replace(clause, right=(what,))

    def _question(self) -> Node:
        """'Which book did she read?'"""
        clause = self._draw(self._transitive)
        noun = self._object_of(clause)
        asked = self._word("what", "PRON", "obj")
        if noun.token.upos == "NOUN" and self._chance(0.7):
            which = self._word(self._random.choice(("what", "which")), "DET", "det")
            asked = noun.without("det", "det:predet", "nmod:poss", "nummod").after(which)
        left = (asked, self._word("did", "AUX", "aux"), clause.left[0])
        return replace(clause.without("obj"), token=self._verbs[clause.token.lemma, "VB"], left=left)

    # Nouns with a clause or a phrase after them

    def _modified_noun(self) -> Node:
        weights: dict[Callable[[], Node], int] = {
            self._subject_relative: 4,
            self._object_relative: 6,
            self._reduced_passive: 4,
            self._stranded_preposition: 2,
            self._embedded_gap: 2,
            self._noun_with_phrase: 2,
        }
        return self._random.choices(list(weights), list(weights.values()))[0]()

    def _subject_relative(self) -> Node:
        clause = self._in_past(self._plain_clause())
        return self._relative(self._agent(), clause.without("nsubj"), self._pronoun("nsubj"))

    def _object_relative(self) -> Node:
        clause = self._draw(self._transitive)
        pronoun = self._pronoun("obj") if self._chance(0.55) else None
        return self._relative(self._antecedent(self._object_of(clause)), clause.without("obj"), pronoun)

    def _reduced_passive(self) -> Node:
        """'the book read by her', or 'the book that was read'."""
        patient, participle = self._passive_parts()
        if any(node.token.xpos == "IN" for node in participle):
            return patient.before(participle.called("acl"))
        clause = participle.after(self._passive_auxiliary(patient))
        return self._relative(patient, clause, self._pronoun("nsubj:pass"))

    def _stranded_preposition(self) -> Node:
        """'the house (that) she lives in'"""
        clause = self._draw(self._prepositional)
        phrase = clause.right[-1]
        pronoun = self._pronoun("obl") if self._chance(0.5) else None
        preposition = phrase.left[0].called("case", via="obl") if pronoun else phrase.left[0].called("obl")
        noun = self._antecedent(phrase.without("case"))
        return self._relative(noun, clause.without("obl").before(preposition), pronoun)

    def _embedded_gap(self) -> Node:
        """'the man (who) she said left'; 'the book (that) she said he read'."""
        clause, role = self._in_past(self._draw(self._transitive)), self._random.choice(("nsubj", "obj"))
        noun = self._antecedent(clause.left[0] if role == "nsubj" else self._object_of(clause))
        pronoun = self._pronoun(role).called(role, via="ccomp") if self._chance(0.65) else None
        return self._relative(noun, self._report(clause.without(role)), pronoun)

    def _noun_with_phrase(self) -> Node:
        return self._agent().before(self._random.choice(self._prepositional).right[-1].called("nmod"))

    # Parts

    def _relative(self, noun: Node, clause: Node, pronoun: Node | None) -> Node:
        if pronoun:
            clause = clause.after(pronoun)
            if pronoun.token.form != "that" and self._chance(0.25):
                clause = clause.after(self._comma()).before(self._comma())
        return noun.before(clause.called("acl:relcl"))

    def _report(self, clause: Node) -> Node:
        return replace(self._draw(self._reporting), right=(clause.called("ccomp"),))

    def _passive_parts(self) -> tuple[Node, Node]:
        clause = self._draw(self._transitive)
        token = replace(self._verbs[clause.token.lemma, "VBN"], feats=_PASSIVE)
        participle = replace(clause.without("obj"), token=token, left=())
        if self._chance(0.5):
            agent = self._agent() if clause.left[0].token.upos == "PRON" else clause.left[0]
            agent = self._indefinite() if self._chance(0.15) else agent
            participle = participle.before(agent.after(self._word("by", "ADP", "case")).called("obl:agent"))
        return self._antecedent(self._object_of(clause)), participle

    def _passive_auxiliary(self, subject: Node) -> Node:
        forms = ("were", "were", "are") if _is_plural(subject) else ("was", "was", "is")
        return self._word(self._random.choice(forms), "AUX", "aux:pass")

    def _draw(self, clauses: Sequence[Node]) -> Node:
        """Web text has mostly pronouns for subjects, so half the clauses get a noun and the simple past."""
        clause = self._random.choice(clauses)
        return self._in_past(clause.swap(clause.left[0], self._agent())) if self._chance(0.5) else clause

    def _in_past(self, clause: Node) -> Node:
        """The simple past agrees with any subject."""
        return replace(clause, token=self._verbs[clause.token.lemma, "VBD"], left=clause.left[:1])

    def _can_be_inflected(self, clause: Node) -> bool:
        has_forms = all((clause.token.lemma, xpos) in self._verbs for xpos in ("VB", "VBD", "VBN"))
        is_active = clause.left[0].label == "nsubj" and not clause.child("aux:pass", "expl", "cop")
        is_verb = clause.token.upos == "VERB" and clause.token.lemma not in ("be", "do")
        return has_forms and is_active and is_verb and all(node.label != "obj" for node in clause.left)

    def _object_of(self, clause: Node) -> Node:
        return clause.child("obj") or self._indefinite().called("obj")

    def _antecedent(self, noun: Node) -> Node:
        return noun if noun.token.upos == "NOUN" else self._agent()

    def _agent(self) -> Node:
        return self._random.choice(self._agents)

    def _indefinite(self) -> Node:
        return self._word(self._random.choice(("somebody", "someone", "something")), "PRON", "nsubj")

    def _pronoun(self, label: str) -> Node:
        return self._word(self._random.choice(("that", "that", "which", "who")), "REL", label)

    def _comma(self) -> Node:
        return self._word(",", "PUNCT", "punct")

    def _word(self, form: str, word_class: str, label: str) -> Node:
        return Node(self._words[form, word_class], label)

    def _chance(self, probability: float) -> bool:
        return self._random.random() < probability


def _commonest_words(treebank: Sequence[Sentence]) -> dict[tuple[str, str], Token]:
    """The usual analysis of a form as a UPOS, as a relative pronoun (REL), or as a verb of some XPOS."""
    counts = Counter((t.form, t.lemma, t.upos, t.xpos, t.feats) for sentence in treebank for t in sentence)
    words: dict[tuple[str, str], Token] = {}
    for columns, _ in counts.most_common():
        token = Token(0, *columns)
        if token.form == token.form.lower() and not token.feature("Typo"):
            word_class = "REL" if token.feats == "PronType=Rel" and token.upos == "PRON" else token.upos
            words.setdefault((token.form, token.xpos if word_class == "VERB" else word_class), token)
    return words


def _verb_forms(words: Sequence[Token]) -> dict[tuple[str, str], Token]:
    """By lemma and XPOS. One form in -ed gives the others that are needed."""
    verbs = {(token.lemma, token.xpos): token for token in reversed(words) if token.upos == "VERB"}
    for (lemma, xpos), token in list(verbs.items()):
        if xpos in ("VBD", "VBN") and token.form.endswith("ed"):
            verbs.setdefault((lemma, "VB"), replace(token, form=lemma, xpos="VB", feats="VerbForm=Inf"))
            verbs.setdefault((lemma, "VBD"), replace(token, xpos="VBD", feats=_PAST))
            verbs.setdefault((lemma, "VBN"), replace(token, xpos="VBN", feats=_PASSIVE))
    return verbs


def _is_plural(noun: Node) -> bool:
    return noun.token.feature("Number") == "Plur" or noun.token.feature("Person") in ("1", "2")


def _is_prepositional(phrase: Node) -> bool:
    return phrase.label == "obl" and bool(phrase.left) and phrase.left[0].token.upos == "ADP"
