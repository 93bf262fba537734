"""Stanford's collapsed dependencies, back to basic ones: the words that went into labels are put back."""

from dataclasses import replace

from parsers.english.function_words import FREE_RELATIVES, RELATIVE_PRONOUNS
from parsers.sentence import BLANK, ROOT, Sentence, Token

#: The label of a word that collapsing left without a head. Its form is blank where the file lacks the word.
ERASED = "erased"
#: The MISC entry on a word that was not in the parse.
RESTORED = "Restored"


def is_collapsed(sentence: Sentence) -> bool:
    """Whether some word has gone into a label or lost its head that way."""
    return any(t.deprel == ERASED or t.deprel.startswith(("prep_", "prepc_", "conj_")) for t in sentence)


def restore_words(sentence: Sentence) -> Sentence:
    """A sentence with basic dependencies, in which `prep_of(roof, house)` has its 'of' again."""
    words = _Words(sentence)
    for token in words.attached():
        kind, _, folded = token.deprel.partition("_")
        if kind in ("prep", "prepc") and folded:
            _restore_preposition(words, token, folded.split("_"), "pobj" if kind == "prep" else "pcomp")
        elif kind == "agent" and token.form.lower() != "by":
            _restore_preposition(words, token, ["by"], "pobj")
        elif kind == "poss":
            _restore_suffix(words, token)
    for token in reversed(words.attached()):
        kind, _, folded = token.deprel.partition("_")
        if kind == "conj" and folded:
            _restore_conjunction(words, token, "but" if folded == "negcc" else folded)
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

    def is_gap(self, index: int, form: str = "") -> bool:
        """Whether an erased word stands here that may be `form`."""
        token = self.order[index] if 0 <= index < len(self.order) else None
        return bool(token and _is_erased(token) and (not form or token.form.lower() in (BLANK, form)))

    def place(self, form: str, before: int, head: int, label: str) -> Token:
        """Attach the erased word that stands just before an index, or else a new word there."""
        if not self.is_gap(before - 1, form):
            self.order.insert(before, Token(len(self.order) + 1, BLANK))
            before += 1
        token = self.order[before - 1]
        if token.form == BLANK:
            token.form = form
            token.add_note(RESTORED, "Yes")
        token.head, token.deprel = head, label
        return token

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
    before = words.start_of_phrase(noun)
    governor = words.index(noun.head)
    if (
        noun.form.lower() in RELATIVE_PRONOUNS | FREE_RELATIVES
        and before < governor
        and not words.is_gap(before - 1, forms[-1])
    ):
        before = governor + 1 + words.is_gap(governor + 1, forms[-1])  # stranded: 'who she talked to'
    preposition = leftmost = words.place(forms[-1], before, noun.head, "prep")
    for form in reversed(forms[:-1]):
        leftmost = words.place(form, words.index(leftmost.id), preposition.id, "mwe")
    noun.head, noun.deprel = preposition.id, label


def _restore_suffix(words: _Words, owner: Token) -> None:
    after = words.index(owner.id) + 1
    if words.is_gap(after):
        known = words.order[after].form.lower()
        form = known if known != BLANK else "'" if owner.form.endswith("s") else "'s"
        words.place(form, after + 1, owner.id, "possessive")


def _restore_conjunction(words: _Words, conjunct: Token, form: str) -> None:
    """Every conjunct's label names the conjunction, though mostly it is written before the last alone."""
    conjunct.deprel = "conj"
    if not any(token.head == conjunct.head and token.deprel == "cc" for token in words.order):
        words.place(form, words.start_of_phrase(conjunct), conjunct.head, "cc")
