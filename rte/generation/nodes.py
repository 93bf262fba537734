"""Small immutable trees, from which new sentences are put together."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from parsers.sentence import ROOT, Sentence, Token


@dataclass(frozen=True, slots=True)
class Node:
    """A word with its dependents."""

    token: Token
    label: str
    left: tuple[Node, ...] = ()
    right: tuple[Node, ...] = ()

    def __iter__(self) -> Iterator[Node]:
        for node in self.left:
            yield from node
        yield self
        for node in self.right:
            yield from node

    def child(self, *labels: str) -> Node | None:
        return next((node for node in self.left + self.right if node.label in labels), None)

    def without(self, *labels: str) -> Node:
        left, right = (tuple(n for n in side if n.label not in labels) for side in (self.left, self.right))
        return replace(self, left=left, right=right)

    def called(self, label: str) -> Node:
        return replace(self, label=label)

    def after(self, *nodes: Node) -> Node:
        return replace(self, left=nodes + self.left)

    def before(self, *nodes: Node) -> Node:
        return replace(self, right=self.right + nodes)


def to_sentence(root: Node) -> Sentence:
    """The words of a tree, starting with a capital."""
    tokens: list[Token] = []

    def add(node: Node) -> Token:
        below = [add(child) for child in node.left]
        source = node.token
        token = Token(len(tokens) + 1, source.form, source.lemma, source.upos, source.xpos, source.feats)
        token.head, token.deprel = ROOT, node.label
        tokens.append(token)
        below += [add(child) for child in node.right]
        for word in below:
            word.head = token.id
        return token

    add(root.called("root"))
    tokens[0].form = tokens[0].form[0].upper() + tokens[0].form[1:]
    return Sentence(tokens)


def as_within_sentence(token: Token) -> Token:
    """A word without the capital that only its place gave it."""
    needless_capital = token.form.istitle() and token.lemma.islower() and token.upos != "PROPN"
    return replace(token, form=token.form.lower()) if needless_capital else token
