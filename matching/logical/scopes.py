"""Finds the operators over each word of a text, from the root of each sentence down."""

from collections.abc import Iterator
from dataclasses import dataclass

from matching.logical import modifiers
from matching.logical.embedding import governor_of, is_mere_content, object_signature, signature_under
from matching.logical.local_operators import clause_operators, is_imperative, local_operators, noun_operators
from matching.logical.operators import Direction, Kind, Operator, Scope, direction_of
from matching.logical.quantifiers import EVERY, Quantifier
from parsers.english.signatures import MERE_OPERATORS, Signature
from parsers.english.verb_classes import REPORTING_VERBS
from parsers.graph import CommonGraph, Role, Word
from parsers.graph.words import is_finite, is_infinitive, is_predicate

#: No sentence that a person could follow has more operators over one word.
_MAX_DEPTH = 12
_ADDED_KINDS = {
    Signature.COUNTER_IMPLICATIVE: (Kind.NEGATION,),
    Signature.PREVENTIVE: (Kind.NEGATION,),
    Signature.COUNTERFACTIVE: (Kind.NEGATION,),
    Signature.ENABLING: (Kind.ABLE,),
    Signature.ATTITUDE: (Kind.ATTITUDE,),
    Signature.RELUCTANT: (Kind.ADVERSE,),
    Signature.ADVERSE: (Kind.ADVERSE,),
    Signature.DOUBT: (Kind.DOUBT,),
    Signature.POSSIBLE: (Kind.POSSIBLE,),
    Signature.IMPOSSIBLE: (Kind.NEGATION, Kind.POSSIBLE),
    Signature.PROBABLE: (Kind.PROBABLE,),
    Signature.NECESSARY: (Kind.NECESSARY,),
}


@dataclass(frozen=True, slots=True)
class _Place:
    """Three scopes of one word, each within the one before."""

    #: From above it.
    inherited: Scope
    #: With what frames its whole clause: a condition, 'according to', 'he said'.
    framed: Scope
    #: With its own negation, modals and quantifiers.
    whole: Scope
    #: The downward operators around the definite phrase that it is in, which do not deny that phrase.
    around: Scope = ()


class ScopeFinder:
    """Fills `scopes`, and notes on the way the words that are no more than operators."""

    def __init__(
        self,
        graph: CommonGraph,
        quantifiers: dict[Word, Quantifier],
        silent: set[Word],
        fulfilled: frozenset[Word],
    ) -> None:
        self.graph, self.quantifiers, self.silent = graph, quantifiers, silent
        #: Conditional clauses that the text asserts elsewhere.
        self.fulfilled = fulfilled
        #: Verbs such as 'manage', which can be left out even under negation.
        self.light: set[Word] = set()
        self._places: dict[Word, _Place] = {}
        self._open_alternatives: set[Word] = set()

    def scope_of(self, word: Word) -> Scope:
        unplaced = []
        above: Word | None = word
        while above and above not in self._places:
            unplaced.append(above)
            above = above.parent
        for other in reversed(unplaced):
            self._places[other] = self._place(other)
        return self._places[word].whole

    def _place(self, word: Word) -> _Place:
        sentence = self.graph.sentence_words[word.id[0]]
        context = self._inherited(word, word.parent, sentence)[:_MAX_DEPTH] if word.parent else ()
        quantifier = self.quantifiers.get(word)
        if quantifier and _is_free_choice(word, quantifier, context) and not modifiers.is_excluded(word):
            quantifier = self.quantifiers[word] = EVERY
        is_presupposed = quantifier and quantifier.definite and not _is_said_of_something(word)
        inherited = () if is_presupposed else context
        framed = _joined(inherited, tuple(self._frames(word, sentence)))
        local = local_operators(word, sentence, self.quantifiers, self.silent)
        own = noun_operators(word, self.quantifiers)
        if word.conjunction == "or" and word.relation != "conj" and (later := word.dependents("conj")):
            shared = (*local, *own) if _shares_operators(later[0], word) else self._of_subject(word, later[0])
            # 'Not A or B' and 'taller than A or B' are said of each.
            if direction_of(_joined(context, shared)) is not Direction.DOWN and word.preposition != "than":
                self._open_alternatives.update((word, *later))
        choice = (Operator(Kind.ALTERNATIVE, word),) if word in self._open_alternatives else ()
        around = self._around(word, context if is_presupposed else (), sentence)
        return _Place(inherited, framed, _joined(framed, (*local, *choice, *own)), around)

    def around(self, word: Word) -> Scope:
        """What makes it matter which one is meant: 'did not take the red pill' may have taken the blue."""
        return self._places[word].around

    def _around(self, word: Word, shed: Scope, sentence: list[Word]) -> Scope:
        if not word.parent or not modifiers.is_restrictive(word, sentence):
            return ()
        around = _joined(self._places[word.parent].around, shed)
        is_ranking = any(op.kind is Kind.SELECTIVE and op.trigger.relation == "amod" for op in around)
        return around if is_ranking or direction_of(around) is Direction.DOWN else ()

    def _frames(self, word: Word, sentence: list[Word]) -> Iterator[Operator]:
        if word.parent is None:
            yield from self._sentence_frames(word, sentence)
        if modifiers.is_excluded(word):
            yield Operator(Kind.EXCEPTION if word.preposition.startswith("except") else Kind.NEGATION, word)
        for child in word.children:
            if child not in self.fulfilled and _sets_condition(child, sentence):
                yield Operator(Kind.CONSEQUENCE, child)
            elif (
                modifiers.is_unasserting(child, word)
                or is_mere_content(child, word)
                or self._is_quoting(child, word)
            ):
                yield Operator(Kind.ATTITUDE, child)

    def _sentence_frames(self, root: Word, sentence: list[Word]) -> Iterator[Operator]:
        """What the first and last words say of the whole sentence, wherever the parser attached them."""
        first = next((word for word in sentence if word.word_class != "PUNCT"), root)
        if sentence[-1].form == "?":
            yield Operator(Kind.QUESTION, sentence[-1])
        elif is_imperative(root):
            yield Operator(Kind.COMMAND, root)
        if kind := modifiers.sentence_adverb_kind(first):
            yield Operator(kind, first)
        if root.marker in ("before", "till", "until"):  # the main clause is elsewhere, or misparsed
            yield Operator(Kind.UNSETTLED, root)
        has_condition = any(_sets_condition(clause, sentence) for clause in root.children)
        if not has_condition and modifiers.starts_with_condition(sentence):
            yield Operator(Kind.EXCEPTION, first)  # the parse does not show where the condition ends

    def _is_quoting(self, verb: Word, quoted: Word) -> bool:
        """'It rained, he *said*'."""
        if verb.lemma not in REPORTING_VERBS or not (verb.is_content and quoted.is_content):
            return False
        return any(edge.role is Role.COMPLEMENT for edge in self.graph.between(verb, quoted))

    def _inherited(self, word: Word, parent: Word, sentence: list[Word]) -> Scope:
        above = self._places[parent]
        if word.relation == "conj":
            return self._of_conjunct(word, parent, above)
        if any(operator.trigger is word for operator in above.framed) and not modifiers.is_adverbial(word):
            return above.inherited
        if word.relation == "nsubj" and not word.has("nsubj"):
            is_narrow = parent.expletive == "there" or word.form.startswith("any") or word.determiner == "any"
            is_in_alternative = parent in self._open_alternatives and _is_clause_among_clauses(parent)
            choice = (Operator(Kind.ALTERNATIVE, parent),) if is_in_alternative else ()
            return above.whole if is_narrow else (*above.framed, *choice)
        if word.relation == "advmod" and modifiers.adverb_kind(word):
            return above.framed
        if governor := governor_of(word, parent):
            return self._of_complement(word, governor, self._places[governor].whole)
        if signature := object_signature(word, parent):
            return (*above.whole, *(Operator(kind, parent) for kind in _ADDED_KINDS[signature]))
        if modifiers.is_adverbial(word):
            opening = modifiers.opening_of(word, sentence)
            if word not in self.fulfilled and (kind := modifiers.adverbial_kind(word, opening)):
                return (*above.inherited, Operator(kind, word))
            if modifiers.is_presupposed_clause(word, opening):
                return ()
        if word.relation == "parataxis":
            return above.framed
        return tuple(operator for operator in above.whole if not _spares(operator, word))

    def _of_conjunct(self, later: Word, first: Word, above: _Place) -> Scope:
        if _shares_operators(later, first):
            return tuple(op for op in above.whole if op != Operator(Kind.ALTERNATIVE, first))
        if not is_predicate(first):  # a definite first conjunct has shed the operators over both
            sentence = self.graph.sentence_words[first.id[0]]
            context = self._inherited(first, first.parent, sentence) if first.parent else above.framed
            return _joined(context, above.framed)
        return (*above.framed, *self._of_subject(first, later))

    def _of_subject(self, first: Word, later: Word) -> Scope:
        """What a subject such as 'few men' puts over a later verb that shares it."""
        subjects = () if later.has("nsubj") else first.dependents("nsubj")
        return tuple(op for noun in subjects for op in clause_operators(noun, self.quantifiers))

    def _of_complement(self, clause: Word, governor: Word, scope: Scope) -> Scope:
        signature = signature_under(scope, governor, clause)
        if governor.lemma in MERE_OPERATORS and signature is not Signature.ATTITUDE:
            self.silent.add(governor)
        if signature in (Signature.IMPLICATIVE, Signature.COUNTER_IMPLICATIVE):
            self.light.add(governor)
        elif signature in (Signature.FACTIVE, Signature.COUNTERFACTIVE):
            scope = ()
        return (*scope, *(Operator(kind, governor) for kind in _ADDED_KINDS.get(signature, ())))


def _spares(operator: Operator, word: Word) -> bool:
    """'Is largely made in Peru' leaves open how much is made there, and nothing about Peru."""
    return operator.kind is Kind.PARTIAL and word.relation in ("obj", "obl", "xcomp", "advcl")


def _joined(outer: Scope, inner: Scope) -> Scope:
    return tuple(dict.fromkeys((*outer, *inner))) if inner else outer


def _is_free_choice(noun: Word, quantifier: Quantifier, context: Scope) -> bool:
    """'Any' means 'every' where nothing denies or questions it: 'faster than any car'."""
    is_any = noun.determiner == "any" or noun.form in ("anybody", "anyone", "anything")
    return is_any and quantifier.is_plain and all(op.kind.direction is Direction.UP for op in context)


def _is_said_of_something(noun: Word) -> bool:
    is_denied = noun.relation == "conj" and noun.negated
    return noun.has("cop", "nsubj") or noun.relation == "xcomp" or is_denied


def _sets_condition(clause: Word, sentence: list[Word]) -> bool:
    return modifiers.is_adverbial(clause) and bool(
        modifiers.condition_kind(clause, modifiers.opening_of(clause, sentence))
    )


def _is_clause_among_clauses(verb: Word) -> bool:
    return verb.relation == "conj" or any(later.has("nsubj") for later in verb.dependents("conj"))


def _shares_operators(later: Word, first: Word) -> bool:
    """Whether 'did not', 'may' or 'no' before the first conjunct covers a later one."""
    if later.conjunction in ("but", "nor") or later.has("nsubj", "aux", "cop"):
        return False
    if not is_predicate(first):
        return not later.determiner and not later.has("nummod") and later.word_class != "PROPN"
    if first.word_class != "VERB":
        return later.word_class != "VERB" and later.conjunction == "or"
    is_parallel = first.token.xpos == later.token.xpos or later.form == later.lemma
    return bool(first.auxiliaries or is_infinitive(first)) and (is_parallel or not is_finite(later))
