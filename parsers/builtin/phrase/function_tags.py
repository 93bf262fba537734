"""The function tagger: adds -SBJ, -TMP and the like to bare trees (Blaheta and Charniak 2000)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

from nltk import Tree

from parsers.builtin.phrase.transforms import with_heads, without_function_tags
from parsers.english.penn_treebank import is_preterminal, split_label, subtrees
from parsers.learning.classifier import Classifier
from parsers.learning.model_files import Stored
from parsers.learning.templates import read_templates
from parsers.schemes.ptb.phrases import Phrase

#: In the order in which a label lists them.
FUNCTIONS = ("NOM", "LOC", "TMP", "DIR", "MNR", "PRP", "EXT", "ADV", "VOC", "DTV", "LGS", "PRD", "SBJ")

_TAKE_FUNCTIONS = frozenset({"NP", "PP", "S", "SBAR", "ADVP", "ADJP", "UCP"})
_COLUMNS = (
    *("label", "parent", "grandparent", "left", "left2", "right", "right2", "children"),
    *("word", "tag", "first", "first_tag", "governor", "governor_tag", "upper_first"),
)


@dataclass
class FunctionTagger(Stored):
    """A linear classifier of phrases by their neighbours and head words."""

    KIND = "classifier"
    classifier: Classifier

    @classmethod
    def train(cls, trees: Sequence[Tree], seed: int = 0) -> Self | None:
        """Learn from normalised trees; None if they have no function tags."""
        phrases = [phrase for tree in trees for _, phrase in _candidates(without_function_tags(tree))]
        labels = (
            split_label(node.label()) for tree in trees for node in subtrees(tree) if _is_candidate(node)
        )
        answers = ["".join(f"-{name}" for name in FUNCTIONS if name in marks) for _, marks in labels]
        if not any(answers):
            return None
        templates = read_templates(__file__)["functions"]
        return cls(Classifier.train(_COLUMNS, templates, list(map(_describe, phrases)), answers, 6, seed))

    def tag(self, trees: Sequence[Tree]) -> None:
        """Add function tags to trees that have none, in place."""
        candidates = [candidate for tree in trees for candidate in _candidates(tree)]
        answers = self.classifier.predict([_describe(phrase) for _, phrase in candidates])
        for (node, _), functions in zip(candidates, answers, strict=True):
            node.set_label(node.label() + functions)


def _is_candidate(node: Tree) -> bool:
    return not is_preterminal(node) and split_label(node.label())[0] in _TAKE_FUNCTIONS


def _candidates(tree: Tree) -> Iterator[tuple[Tree, Phrase]]:
    return ((node, phrase) for node, phrase in with_heads(tree) if phrase.children and _is_candidate(node))


def _describe(phrase: Phrase) -> tuple[str, ...]:
    parent = phrase.parent or phrase
    grandparent, first = parent.parent or parent, phrase.first_word
    left, right = (
        [*(node.category for node in side[:2]), "", ""][:2] for side in (phrase.before, phrase.after)
    )
    return (
        *(phrase.category, parent.category, grandparent.category, *left, *right),
        " ".join(child.category for child in phrase.children[:3]),
        *(phrase.word, phrase.tag, first.word, first.tag),
        *(parent.word if parent.head is not phrase else parent.first_word.word, parent.tag),
        grandparent.first_word.word,
    )
