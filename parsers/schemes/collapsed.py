"""Stanford's collapsed dependencies, back to basic ones: the words that went into labels are put back."""

from dataclasses import replace
from itertools import pairwise, takewhile

from parsers.english.function_words import (
    COORDINATORS,
    FREE_RELATIVES,
    POSSESSIVES,
    QUOTATION_MARKS,
    RELATIONAL_ADVERBS,
    RELATIVE_PRONOUNS,
)
from parsers.sentence import BLANK, ROOT, Sentence, Token

#: The label of a word that collapsing left without a head. Its form is blank where the file lacks the word.
ERASED = "erased"
#: The MISC entry on a word that was not in the parse.
RESTORED = "Restored"

_OPENING_MARKS = (QUOTATION_MARKS - {"'"}) | {"“", "‘", "(", "-LRB-"}


def is_collapsed(sentence: Sentence) -> bool:
    """Whether some word has gone into a label or lost its head that way."""
    return any(t.deprel == ERASED or t.deprel.startswith(("prep_", "prepc_", "conj_")) for t in sentence)


def is_headed_by_content_word(preposition: list[str]) -> bool:
    """Whether basic dependencies give these words a phrase of their own: 'in front of', 'next to'."""
    if len(preposition) == 2:
        return preposition[0] in RELATIONAL_ADVERBS
    return len(preposition) == 3 and preposition[1] not in COORDINATORS | {"well"}


def restore_words(sentence: Sentence) -> Sentence:
    """A sentence with basic dependencies, in which `prep_of(roof, house)` has its 'of' again."""
    words = _Words(sentence)
    for token in words.attached():
        # A conjunct with a preposition of its own has both labels: 'conj_or prep_from'.
        conjunct, _, label = token.deprel.rpartition(" ")
        kind, _, folded = label.partition("_")
        if conjunct.startswith("conj"):
            token.deprel = conjunct
            words.place(folded.split("_"), words.start_of_phrase(token), token.id, "case")
        elif kind in ("prep", "prepc") and folded:
            _restore_preposition(words, token, folded.split("_"), "pobj" if kind == "prep" else "pcomp")
        elif kind == "agent" and token.form.lower() != "by":
            _restore_preposition(words, token, ["by"], "pobj")
        elif kind == "poss":
            _restore_suffix(words, token)
    named_later = set()
    for token in reversed(words.attached()):
        kind, _, folded = token.deprel.partition("_")
        if kind == "conj" and folded:
            # Every conjunct's label names the conjunction, though mostly it stands before the last alone.
            _restore_conjunction(words, token, "" if (token.head, folded) in named_later else folded)
            named_later.add((token.head, folded))
    return replace(sentence, tokens=words.renumbered(), confidences=None, multiword_tokens=[])


class _Words:
    """The words in order. Until the end, IDs only name them and need not be in order."""

    def __init__(self, sentence: Sentence) -> None:
        self.order = sentence.copy().tokens

    def attached(self) -> list[Token]:
        return [token for token in self.order if not _is_erased(token)]

    def index(self, identifier: int) -> int:
        return next((i for i, token in enumerate(self.order) if token.id == identifier), 0)

    def start_of_phrase(self, top: Token) -> int:
        """The index of the leftmost word at or below `top`."""
        members = {top.id}
        start = self.index(top.id)
        for index in reversed(range(start)):
            if self.order[index].head in members:
                members.add(self.order[index].id)
                start = index
        return start

    def preposition_of(self, identifier: int) -> str:
        """The form of the word whose object a word is, if it is one."""
        noun = self.order[self.index(identifier)]
        return self.order[self.index(noun.head)].form.lower() if noun.deprel in ("pobj", "pcomp") else ""

    def is_gap(self, index: int, form: str = "") -> bool:
        """Whether an erased word stands here that may be `form`."""
        token = self.order[index] if 0 <= index < len(self.order) else None
        return bool(token and _is_erased(token) and (not form or token.form.lower() in (BLANK, form)))

    def erased_before(self, index: int) -> list[Token]:
        """The run of erased words that ends just before an index."""
        return list(takewhile(_is_erased, reversed(self.order[:index])))[::-1]

    def place(self, forms: list[str], before: int, head: int, label: str) -> Token:
        """Attach the erased words that stand just before an index, or else new words there.

        The first gets the head and the label, and is returned; the others make one expression with it.
        """
        placed: list[Token] = []
        while self.is_gap(before - 1) and self.order[before - 1].form in _OPENING_MARKS:
            before -= 1
        for form in reversed(forms):
            if self.is_gap(before - 1, form):
                before -= 1
            else:
                self.order.insert(before, Token(len(self.order) + 1, BLANK))
            placed.insert(0, token := self.order[before])
            if token.form == BLANK:
                token.form = form or BLANK
                token.add_note(RESTORED, "Yes")
        for previous, token in pairwise(placed):
            is_conjunct = previous.form in COORDINATORS and previous is not placed[0]  # 'to and from'
            token.head = placed[0].id
            token.deprel = "cc" if token.form in COORDINATORS else "conj" if is_conjunct else "mwe"
        placed[0].head, placed[0].deprel = head, label
        return placed[0]

    def renumbered(self) -> list[Token]:
        """The words numbered in order. Those still erased hang on the root, or go if unknown."""
        kept = [token for token in self.order if not (_is_erased(token) and token.form == BLANK)]
        numbers = {token.id: number for number, token in enumerate(kept, 1)}
        root = next((token.id for token in self.attached() if token.head == ROOT), ROOT)
        for token in kept:
            if _is_erased(token):
                token.head, token.deprel = root, "dep" if token.form.isalnum() else "punct"
            token.id, token.head = numbers[token.id], numbers.get(token.head, token.head)
        return kept


def _is_erased(token: Token) -> bool:
    return token.deprel == ERASED or (token.head < ROOT and token.deprel == BLANK)


def _restore_preposition(words: _Words, noun: Token, forms: list[str], label: str) -> None:
    before, governor = words.start_of_phrase(noun), words.index(noun.head)
    is_fronted = noun.form.lower() in RELATIVE_PRONOUNS | FREE_RELATIVES and before < governor
    if is_fronted and not words.is_gap(before - 1, forms[-1]):  # stranded: 'who she talked to'
        later = (i for i in range(governor + 1, len(words.order)) if words.is_gap(i, forms[-1]))
        before = next(later, governor) + 1
    head, noun.deprel = noun.head, label
    if is_headed_by_content_word(forms):
        last = words.place(forms[-1:], before, head, "prep")
        content = words.place(forms[-2:-1], words.index(last.id), head, "advmod")
        noun.head, last.head = last.id, content.id
        if forms[2:]:
            content.head = words.place(forms[:1], words.index(content.id), head, "prep").id
            content.deprel = "pobj"
    else:
        noun.head = words.place(forms, before, head, "prep").id


def _restore_suffix(words: _Words, owner: Token) -> None:
    after = words.index(owner.id) + 1
    suffixes = ("'", "'s") if owner.form.endswith("s") else ("'s", "'")
    suffix = next((suffix for suffix in suffixes if words.is_gap(after, suffix)), None)
    if suffix and owner.form.lower() not in POSSESSIVES | RELATIVE_PRONOUNS:
        words.place([suffix], after + 1, owner.id, "possessive")


def _restore_conjunction(words: _Words, conjunct: Token, name: str) -> None:
    """The words that are known to stand before a conjunct, or else the conjunction of this name, if any."""
    conjunct.deprel = "conj"
    start = words.start_of_phrase(conjunct)
    known = [token for token in words.erased_before(start) if token.form.isalpha() or token.form == "&"]
    if known[1:] and known[-1].form.lower() == words.preposition_of(conjunct.head):  # 'on foot or on skis'
        known[-1].head, known[-1].deprel = conjunct.id, "case"
        start = words.index(known.pop().id)
    attached = [token for token in words.order[:start] if not _is_erased(token)]
    is_left_in = any(token.deprel == "cc" for token in attached[-1:])
    if known:
        forms, start = [token.form.lower() for token in known], words.index(known[-1].id) + 1
    elif name == "negcc":
        forms = ["not"] if is_left_in else ["but", "not"]
    elif name and not is_left_in:
        forms = name.split("_")
    else:
        return
    words.place(forms, start, conjunct.head, "cc")
