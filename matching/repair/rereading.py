"""A second reading of a short H, by a grammar of simple clauses that is the same for every parser.

Parsers stumble over sentences such as 'The storm stranded passengers', which give a tagger little to go on.
But their shape is plain, and T shows which of their words are verbs.
"""

from collections.abc import Sequence
from enum import IntEnum, auto

from matching.alignment.words import same_stem
from parsers.english import function_words as english
from parsers.english.inflection import inflect
from parsers.graph import CommonGraph, Word, build_graph
from parsers.graph.words import is_finite
from parsers.sentence import BLANK, ROOT, Sentence, Token, token_columns

MAX_WORDS = 12


class Kind(IntEnum):
    """What the grammar takes a word for."""

    DETERMINER = auto()
    PRONOUN = auto()
    AUXILIARY = auto()
    PREPOSITION = auto()
    ADVERB = auto()
    #: A noun, an adjective or a verb.
    OPEN = auto()
    #: Anything that a simple clause does not have.
    OTHER = auto()
    END = auto()


_CLOSED_CLASSES = {
    Kind.PRONOUN: english.PLACEHOLDERS | english.PERSONAL_PRONOUNS | set(english.OBJECT_FORMS.values()),
    Kind.DETERMINER: english.DETERMINERS,
    Kind.AUXILIARY: english.PLAIN_AUXILIARIES | {"ca", "wo"},
    Kind.PREPOSITION: english.TRUE_PREPOSITIONS | english.PARTICLES,
    Kind.ADVERB: english.NEGATIONS,
    Kind.OTHER: english.WH_WORDS | english.COORDINATORS | english.SUBORDINATORS | {"there", "when", "where"},
}
_KIND_OF_FORM = {form: kind for kind, forms in _CLOSED_CLASSES.items() for form in forms}
_KIND_OF_TAG = {"ADP": Kind.PREPOSITION, "ADV": Kind.ADVERB, "PRON": Kind.PRONOUN} | dict.fromkeys(
    ["NOUN", "PROPN", "ADJ", "VERB", "NUM"], Kind.OPEN
)


def is_statement(graph: CommonGraph) -> bool:
    """Whether the parser found a finite predicate with a subject at the top of H."""
    for word in graph.words:
        if word.parent is None and not (word.has("nsubj", "csubj", "expl") and is_finite(word)):
            return False
    return True


def reread(hypothesis: CommonGraph, text: CommonGraph) -> CommonGraph | None:
    """H as a simple clause, if it can be one and the parser's reading is another."""
    if len(hypothesis.sentences) != 1 or len(hypothesis.all_words) > MAX_WORDS:
        return None
    reader = _Reader(hypothesis.all_words, text)
    if not reader.read() or all(map(_agree, reader.tokens, hypothesis.all_words)):
        return None
    return build_graph([Sentence(reader.tokens)], hypothesis.text)


def _agree(token: Token, word: Word) -> bool:
    is_placed_alike = token.head == word.token.head and token.deprel.partition(":")[0] == word.relation
    return is_placed_alike and (token.upos == "VERB") == (word.word_class == "VERB")


class _Reader:
    """Reads: subject, auxiliaries, predicate, particle, objects, then phrases, adverbs and an infinitive."""

    def __init__(self, words: Sequence[Word], text: CommonGraph) -> None:
        self.text = text
        self.verbs_of_text = [word for word in text.words if word.word_class == "VERB" or word.has("obj")]
        self.words = words
        self.tokens: list[Token] = []
        self.kinds = [_KIND_OF_FORM.get(w.form) or _KIND_OF_TAG.get(w.word_class, Kind.OTHER) for w in words]
        if words[-1].form in (".", "!"):
            self.kinds.pop()
        self.kinds += [Kind.END] * 2
        self.next = 0

    def read(self) -> bool:
        """Whether the words are a simple clause; `tokens` then holds its tree."""
        start = None if Kind.OTHER in self.kinds else self._start_of_predicate()
        if start is None:
            return False
        self.tokens = [Token(*token_columns(word.token)) for word in self.words]
        for token in self.tokens:
            token.deps = BLANK
        if (subject := self._noun_phrase(start)) is None:
            return False
        self._phrases(subject, "nmod", start)
        predicate = self._predicate() if self.next == start else None
        if predicate is None or self.kinds[self.next] is not Kind.END:
            return False
        self._attach(subject, predicate, "nsubj")
        for final in range(self.next, len(self.tokens)):
            self._attach(final, predicate, "punct")
        self.tokens[predicate].head, self.tokens[predicate].deprel = ROOT, "root"
        return True

    def _start_of_predicate(self) -> int | None:
        """The first auxiliary or likely verb that follows a noun, with the adverbs before it."""
        best, best_score = None, 0
        for index, kind in enumerate(self.kinds):
            start = index
            while start and self.kinds[start - 1] is Kind.ADVERB:
                start -= 1
            if start and self.kinds[start - 1] in (Kind.OPEN, Kind.PRONOUN):
                score = self._verb_score(index) if kind is Kind.OPEN else 4 * (kind is Kind.AUXILIARY)
                if score > best_score:
                    best, best_score = start, score
        return best if best_score > 1 else None

    def _verb_score(self, index: int) -> int:
        word = self.words[index]
        if word.form.endswith("ing") and word.form != word.lemma:
            return 0
        in_text = any(same_stem(word, verb) for verb in self.verbs_of_text)
        is_framed = self.kinds[index - 1] is Kind.PRONOUN or self.kinds[index + 1] in (
            Kind.DETERMINER,
            Kind.PRONOUN,
        )
        return 2 * in_text + 3 * is_framed + (word.word_class == "VERB") + word.form.endswith("ed")

    def _noun_phrase(self, limit: int = MAX_WORDS) -> int | None:
        first = self.next
        if self.kinds[first] is Kind.PRONOUN:
            self.next += 1
            return first
        self.next += self.kinds[first] is Kind.DETERMINER
        while self.next < limit and self.kinds[self.next] is Kind.OPEN:
            self.next += 1
        if self.next == first:
            return None
        noun = self.next - 1
        if self.tokens[noun].upos == "VERB":
            self._retag(noun, "NOUN", "NN")
        for index in range(first, noun):
            self._attach(index, noun, self._modifier_label(index))
        return noun

    def _modifier_label(self, index: int) -> str:
        if self.kinds[index] is Kind.DETERMINER:
            return "nmod:poss" if self.words[index].form in english.POSSESSIVES else "det"
        return {"ADJ": "amod", "VERB": "amod", "NUM": "nummod"}.get(self.words[index].word_class, "compound")

    def _predicate(self) -> int | None:
        first = self.next
        while self.kinds[self.next] in (Kind.AUXILIARY, Kind.ADVERB):
            self.next += 1
        helpers = [index for index in range(first, self.next) if self.kinds[index] is Kind.AUXILIARY]
        last = self.words[helpers[-1]].form if helpers else ""
        if self.kinds[self.next] is not Kind.OPEN or not self._can_follow(last, self.words[self.next]):
            return None
        verb = self.next
        form = self.words[verb].form
        self._retag(
            verb,
            "VERB",
            "VBG" if form.endswith("ing") else "VBN" if last in english.BE | english.HAVE else "VBD",
        )
        for index in range(first, verb):
            self._attach(index, verb, "aux" if index in helpers else "advmod")
            if self.words[index].form in english.BE:
                self.tokens[index].lemma = "be"
        self.next += 1
        self._complements(verb)
        return verb

    def _can_follow(self, auxiliary: str, word: Word) -> bool:
        """After 'be' or 'have' a verb is a participle; other predicates are left to the parser."""
        if auxiliary not in english.BE | english.HAVE or word.word_class == "VERB":
            return True
        if word.form.endswith(("ed", "ing") if auxiliary in english.BE else "ed"):
            return True
        verbs = (other for other in self.text.words if other.word_class == "VERB")
        return any(inflect(verb.lemma, "VBN") == word.form for verb in verbs)

    def _complements(self, verb: int) -> None:
        is_particle = (
            self.kinds[self.next] is Kind.PREPOSITION and self.words[self.next].form in english.PARTICLES
        )
        if is_particle and self.kinds[self.next + 1] is Kind.PREPOSITION:
            self._attach(self.next, verb, "compound:prt")
            self.next += 1
        objects = [noun for noun in (self._noun_phrase(), self._noun_phrase()) if noun is not None]
        for noun, label in zip(reversed(objects), ("obj", "iobj"), strict=False):
            self._attach(noun, verb, label)
        self._phrases(verb, "obl", len(self.tokens))

    def _phrases(self, head: int, label: str, limit: int) -> None:
        while self.next < limit and self.kinds[self.next] in (Kind.PREPOSITION, Kind.ADVERB):
            word = self.next
            self.next += 1
            if self.kinds[word] is Kind.ADVERB:
                self._attach(word, head, "advmod")
            elif self._opens_infinitive(word) and (verb := self._predicate()) is not None:
                self._attach(word, verb, "mark")
                self._attach(verb, head, "xcomp")
            elif (noun := self._noun_phrase(limit)) is not None:
                self._attach(word, noun, "case")
                follows_noun = self.words[word].form == "of" and self.tokens[word - 1].upos == "NOUN"
                self._attach(noun, *((word - 1, "nmod") if follows_noun else (head, label)))
            else:
                self._attach(word, head, "compound:prt")

    def _opens_infinitive(self, index: int) -> bool:
        following = self.kinds[index + 1]
        if self.words[index].form != "to" or following not in (Kind.OPEN, Kind.AUXILIARY):
            return False
        verb = self.words[index + 1]
        marked = (
            other for other in self.text.words if other.marker.endswith("to") and other.form == verb.form
        )
        return (
            following is Kind.AUXILIARY
            or any(marked)
            or self.kinds[index + 2] in (Kind.DETERMINER, Kind.PRONOUN)
        )

    def _attach(self, dependent: int, head: int, label: str) -> None:
        self.tokens[dependent].head, self.tokens[dependent].deprel = head + 1, label

    def _retag(self, index: int, word_class: str, tag: str) -> None:
        token = self.tokens[index]
        if token.upos != word_class:
            token.upos, token.xpos, token.feats = word_class, tag, BLANK
