"""Words of a parse as the phrases of a new sentence."""

from dataclasses import replace

from parsers.english import word_set
from parsers.english.function_words import OBJECT_FORMS
from parsers.english.usage import ONLY_ATTRIBUTIVE, PLURAL_WORDS
from parsers.formats.running_text import running_text
from parsers.graph import Word
from parsers.schemes.ptb.word_classes import add_word_classes
from parsers.sentence import Sentence, Token
from rte.generation.nodes import Node, as_within_sentence, to_sentence

_PARTS_OF_A_PHRASE = word_set("compound det fixed flat goeswith nummod nmod:poss nmod:desc det:predet")
_MAX_DEPTH = 5


def new_word(form: str, xpos: str, label: str, lemma: str = "") -> Node:
    """A word that the parse did not have."""
    token = Token(0, form, lemma or form, xpos=xpos, deprel=label)
    add_word_classes([token])
    return Node(token, label)


def phrase(word: Word, label: str, adjectives: bool = True) -> Node:
    """A word with its determiner and the other parts of its name, and no clause or prepositional phrase."""
    node = _with_parts(word, adjectives, _MAX_DEPTH).called(label)
    if word.word_class == "PRON" and word.lemma in OBJECT_FORMS and word.token.feature("Poss") is None:
        form = word.lemma if label.startswith("nsubj") else OBJECT_FORMS[word.lemma]
        return replace(node, token=replace(word.token, form="I" if form == "i" else form))
    first = word.parent
    if word.relation == "conj" and word.word_class == "NOUN" and first and not _is_determined(node):
        shared = [
            _with_parts(part, False, _MAX_DEPTH - 1)
            for part in first.children
            if part.label in ("det", "nmod:poss")
        ]
        return node.after(*(part for part in shared if not (part.token.lemma == "a" and is_plural(node))))
    return node


def with_preposition(preposition: str, noun: Node) -> Node:
    if not preposition:
        return noun
    first, *rest = preposition.split()
    return noun.after(new_word(first, "IN", "case").before(*(new_word(word, "IN", "fixed") for word in rest)))


def is_plural(noun: Node) -> bool:
    token = noun.token
    if token.upos == "NUM":
        return token.form.lower() not in ("one", "1") and not (token.form.isdigit() and len(token.form) == 4)
    return token.xpos in ("NNS", "NNPS") or "Number=Pl" in token.feats or token.form.lower() in PLURAL_WORDS


def realise(root: Node) -> Sentence:
    """A finished sentence, with its full stop and its text."""
    sentence = to_sentence(
        root if list(root)[-1].token.form.endswith(".") else root.before(new_word(".", ".", "punct"))
    )
    for token, following in zip(sentence, sentence.tokens[1:], strict=False):
        if token.upos == "DET" and token.form.lower() in ("a", "an"):
            token.form = token.form[0] + "n" * _starts_with_vowel(following.form)
    sentence.text = running_text(sentence)
    return sentence


def _with_parts(word: Word, adjectives: bool, depth: int) -> Node:
    own = [child for child in word.children if child.token.head == word.position and depth]
    parts = [child for child in own if _is_part(child, word, adjectives, depth < _MAX_DEPTH)]
    nodes = [(part.position, _with_parts(part, adjectives, depth - 1)) for part in parts]
    if word.relation in ("amod", "compound") or parts:
        positions = {word.position, *(part.position for part in parts)}
        hyphens = [child for child in own if child.form == "-" and _joins(child, word, positions, depth)]
        nodes += [(hyphen.position, Node(hyphen.token, "punct")) for hyphen in hyphens]
    nodes.sort(key=lambda item: item[0])
    left = tuple(node for position, node in nodes if position < word.position)
    right = tuple(node for position, node in nodes if position > word.position)
    return Node(as_within_sentence(word.token), word.label, left, right)


def _is_part(child: Word, word: Word, adjectives: bool, is_inner: bool) -> bool:
    if child.label in _PARTS_OF_A_PHRASE or child.relation == "flat":
        return True
    if child.relation == "case":
        return is_inner
    if child.relation == "amod" and child.position < word.position:
        return adjectives or word.word_class == "PROPN" or child.form in ONLY_ATTRIBUTIVE
    if is_inner and word.relation in ("amod", "compound"):  # 'a *well*-known writer'
        return child.position < word.position and child.is_content
    # 'Some' and 'two' say little without their whole.
    return child.relation == "nmod" and child.preposition == "of" and word.word_class in ("DET", "NUM", "ADJ")


def _joins(hyphen: Word, word: Word, positions: set[int], depth: int) -> bool:
    """Whether a hyphen stands between two words that are both kept."""
    neighbours = {hyphen.position - 1, hyphen.position + 1}
    if depth < _MAX_DEPTH and word.parent:
        return neighbours <= positions | {word.parent.position} or (
            word.position in neighbours and hyphen.token.xpos == "HYPH"
        )
    return neighbours <= positions


def _is_determined(noun: Node) -> bool:
    return noun.child("det", "nmod:poss", "nummod") is not None


def _starts_with_vowel(form: str) -> bool:
    word = form.lower()
    if word.startswith(("uni", "use", "usu", "eu", "one", "uti")):
        return word.startswith(("unin", "unim"))
    return word.startswith((*"aeiou8", "hour", "honest", "honor", "honour", "heir"))
