"""The `phrase` parser: a PCFG with latent annotations (Petrov et al. 2006), parsed coarse to fine (Petrov and
Klein 2007), then given function tags and converted to UD.

For a sentence of n words:

    inside     (n + 1, n + 1, symbols)    the coarse chart, by start, end and symbol
    edges      (E, 4)                     a forest: parent node, left node, right node and rule
    inside     (nodes, states)            over a forest, as is `outside`
    weights    (size,)                    for each rule a block of (parent, left, right) states
    emissions  (lexicon entries, states)
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import islice, repeat
from pathlib import Path

from nltk import Tree

from parsers.builtin import BuiltinParser
from parsers.builtin.long_sentences import annotate_in_pieces, piece_spans
from parsers.builtin.phrase.branching import BranchTagger
from parsers.builtin.phrase.decoding import PhraseDecoder
from parsers.builtin.phrase.forest import MAX_WORDS
from parsers.builtin.phrase.function_tags import FunctionTagger
from parsers.builtin.phrase.storage import grammars_from_model
from parsers.builtin.phrase.transforms import with_heads
from parsers.english.penn_treebank import preterminals, subtrees
from parsers.learning.model_files import Model, load_model
from parsers.schemes.ptb import convert
from parsers.sentence import Sentence
from parsers.text.pipeline import pipeline_of

SWITCHES = ("no-function-tags",)


class PhraseParser(BuiltinParser):
    """Its sentences are in UD, and keep their brackets in `tree`."""

    def __init__(self, model: Model, function_tags: bool = True) -> None:
        super().__init__(pipeline_of(model))
        self._decoder = PhraseDecoder(grammars_from_model(model.parts["grammars"]))
        has_tagger = function_tags and "functions" in model.parts
        self.function_tagger = FunctionTagger.from_model(model.parts["functions"]) if has_tagger else None
        self._branches = BranchTagger.from_model(model.parts["sides"]) if "sides" in model.parts else None

    def annotate(self, sentences: Sequence[Sentence]) -> None:
        self.pipeline.tag(sentences)
        annotate_in_pieces(sentences, MAX_WORDS, self._annotate_tagged)

    def parse_k_best(self, texts: Sequence[str], k: int) -> list[list[list[Sentence]]]:
        """Per text and per sentence, from one to `k` analyses, the best first."""
        return [[self._k_best(sentence, k) for sentence in text] for text in self.pipeline.segment(texts)]

    def latent_symbols(self, sentence: Sentence) -> list[tuple[str, str]]:
        """For each word its split tag, and the highest split phrase that it heads, or else that tag again.

        A split symbol is a label, a space, and the half that it took at each split: `NP 0110`.
        """
        self.pipeline.tag([tagged := sentence.bare()])
        spans = piece_spans(tagged.words, MAX_WORDS)
        pieces = (Sentence(tagged.tokens[start:end]) for start, end in spans if end)
        return [pair for piece in pieces for pair in _split_symbols(self._decoder.parse_with_states(piece))]

    def _annotate_tagged(self, sentences: Sequence[Sentence]) -> None:
        self._adopt(sentences, [trees[0] for trees in self._parse(sentences, 1)])

    def _parse(self, sentences: Sequence[Sentence], k: int) -> list[list[Tree]]:
        sides = self._branches.sides(sentences) if self._branches else repeat(None)
        return list(map(self._decoder.parse, sentences, repeat(k), sides))

    def _k_best(self, sentence: Sentence, k: int) -> list[Sentence]:
        if len(sentence) > MAX_WORDS:
            self.annotate([sentence])
            return [sentence]
        self.pipeline.tag([sentence])
        (trees,) = self._parse([sentence], k)
        analyses = [sentence.copy() for _ in trees]
        self._adopt(analyses, trees)
        return analyses

    def _adopt(self, sentences: Sequence[Sentence], trees: Sequence[Tree]) -> None:
        """Give tagged sentences these trees, and the tags, arcs and lemmas that follow from them."""
        if self.function_tagger:
            self.function_tagger.tag(trees)
        for sentence, tree in zip(sentences, trees, strict=True):
            sentence.tree, tagged = tree, [(t.xpos, t.upos, t.feats) for t in sentence]
            for token, leaf in zip(sentence, preterminals(tree), strict=True):
                token.xpos = leaf.label()
            sentence.tokens = convert(sentence).tokens
            for token, (xpos, upos, feats) in zip(sentence, tagged, strict=True):
                if (token.xpos, token.upos) == (xpos, upos):  # the tagger's are richer
                    token.feats = feats
        self.pipeline.lemmatise(sentences)


def load(folder: Path, no_function_tags: bool = False) -> PhraseParser:
    """The parser with the model in a folder."""
    return PhraseParser(load_model(folder, "phrase"), not no_function_tags)


def _split_symbols(tree: Tree) -> list[tuple[str, str]]:
    nodes = list(subtrees(tree))
    labels = [node.label() for node in nodes]
    for node in nodes:
        node.set_label(node.label().partition(" ")[0])
    headed: dict[int, list[str]] = defaultdict(list)
    for (_, phrase), label in islice(zip(with_heads(tree), labels, strict=True), 1, None):
        if phrase.token:
            headed[phrase.token.id].append(label)
    return [(headed[number][-1], headed[number][0]) for number in sorted(headed)]
