"""A dependency tree under reconstruction."""

from collections.abc import Iterator

from parsers.english.tags import VERBAL_CLASSES
from parsers.sentence import ROOT, Sentence, Token


class EditableTree:
    """A well-formed sentence whose arcs are changed in place."""

    def __init__(self, sentence: Sentence) -> None:
        self.tokens = sentence.tokens
        self._below: list[set[int]] = [set() for _ in range(len(self.tokens) + 1)]
        for token in self.tokens:
            self._below[token.head].add(token.id)

    def word(self, position: int) -> Token | None:
        """The word with this ID, if there is one."""
        return self.tokens[position - 1] if 0 < position <= len(self.tokens) else None

    def head(self, token: Token) -> Token | None:
        return self.word(token.head)

    def children(self, token: Token, *labels: str) -> list[Token]:
        """A word's dependents from left to right; with labels, only those that have one of them."""
        children = [self.tokens[position - 1] for position in sorted(self._below[token.id])]
        return [child for child in children if child.deprel in labels] if labels else children

    def child(self, token: Token, *labels: str) -> Token | None:
        """The leftmost dependent with one of these labels."""
        return next(iter(self.children(token, *labels)), None)

    def arcs(self, *labels: str) -> Iterator[tuple[Token, Token]]:
        """From left to right, each word that has one of these labels when its turn comes, and its head."""
        for token in self.tokens:
            if token.deprel in labels and token.head != ROOT:
                yield token, self.tokens[token.head - 1]

    def descent(self, top: Token | None = None) -> list[Token]:
        """A word, by default the root, and all below it; every head comes before its dependents."""
        positions = [top.id] if top else list(self._below[ROOT])
        for position in positions:
            positions.extend(sorted(self._below[position]))
        return [self.tokens[position - 1] for position in positions]

    def attach(self, token: Token, head: Token | None, label: str | None = None) -> None:
        """Give a word a new head, or make it the root."""
        self._below[token.head].discard(token.id)
        token.head = head.id if head else ROOT
        self._below[token.head].add(token.id)
        token.deprel = label or token.deprel

    def swap(self, token: Token, old_head: Token, label: str) -> None:
        """Put a word in the place of one above it, which becomes its dependent with `label`."""
        self.attach(token, self.head(old_head), old_head.deprel)
        self.attach(old_head, token, label)

    def promote(self, token: Token, old_head: Token, label: str, keep: tuple[str, ...] = ("fixed",)) -> None:
        """As `swap`, and the word takes over the old head's dependents, but for the labels in `keep`."""
        self.swap(token, old_head, label)
        for child in self.children(old_head):
            if child.deprel not in keep:
                self.attach(child, token)

    def is_predicate(self, token: Token) -> bool:
        """Whether a word heads a clause."""
        return token.upos in VERBAL_CLASSES or bool(self.children(token, "cop", "nsubj"))

    def is_infinitive(self, token: Token) -> bool:
        """Whether a word has 'to' for its marker."""
        return any(marker.form.lower() in ("to", "na", "ta") for marker in self.children(token, "mark"))
