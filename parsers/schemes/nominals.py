"""Names and amounts, whose head in the older schemes is simply their last word."""

from parsers.english.names import NAME_ADJECTIVES, NAME_HEADS, TITLES
from parsers.schemes.editing import EditableTree
from parsers.sentence import Token


def currency_heads_amount(tree: EditableTree) -> None:
    """In '$ 5 million' spaCy makes the number the head, and UD the sign."""
    for sign, amount in tree.arcs("nmod", "advmod"):
        if sign.xpos == "$" and amount.upos == "NUM" and sign.id < amount.id:
            tree.promote(sign, amount, "nummod", keep=("compound",))


def first_word_heads_name(tree: EditableTree) -> None:
    """'Dr. Ann Lee' is flat under 'Ann'. 'Bay Street' stays a compound."""
    for last in reversed(tree.tokens):
        words = _name_ending_in(tree, last)
        forms = [word.form.lower() for word in words]
        if len(words) < 2 or forms[-1] in NAME_HEADS or last.xpos == "NNPS":
            continue
        start = max((i + 1 for i, form in enumerate(forms[:-1]) if form in TITLES), default=0)
        has_determiner = any(word.id == words[0].id - 1 for word in tree.children(last, "det"))
        if not start and (has_determiner or forms[0] in NAME_ADJECTIVES):
            continue
        first = words[start]
        if first is not last:
            tree.promote(first, last, "flat")
        for word in words[start + 1 :]:
            tree.attach(word, first, "flat")
        for word in words[:start]:
            is_title = word is words[start - 1]
            tree.attach(
                word, first if is_title else words[start - 1], "nmod:desc" if is_title else "compound"
            )


def _name_ending_in(tree: EditableTree, last: Token) -> list[Token]:
    """The run of proper nouns that are compounded with a word, and the word."""
    words = [last] if last.upos == "PROPN" and last.relation not in ("compound", "flat") else []
    while words and (word := tree.word(words[0].id - 1)):
        if not (
            word.upos == "PROPN" and word.deprel in ("compound", "flat") and word.id < word.head <= last.id
        ):
            break
        words.insert(0, word)
    return words
