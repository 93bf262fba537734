"""Where one sentence is the other with some phrases added, one parse will do for both.

Two parses of nearly the same words often differ by chance. The longer sentence lends its arcs to the shorter.
"""

from dataclasses import replace
from difflib import SequenceMatcher

from parsers.english import word_set
from parsers.english.function_words import NEGATIVE_WORDS
from parsers.graph import CommonGraph, build_graph
from parsers.sentence import BLANK, ROOT, Sentence, Token

#: What can be left out without changing how the other words belong together.
_OPTIONAL = word_set(
    "acl advcl advmod amod appos cc compound conj det discourse nmod nummod obl parataxis punct"
)
_OPEN_CLASSES = ("NOUN", "PROPN", "ADJ", "ADV", "VERB")
_MAX_WORDS = 80


def with_shared_parse(text: CommonGraph, hypothesis: CommonGraph) -> tuple[CommonGraph, CommonGraph] | None:
    """The pair with one side parsed as the other is; None if that cannot be done, or changes nothing."""
    if len(hypothesis.sentences) != 1 or len(text.sentences) != 1:
        return None
    premise, goal = text.sentences[0], hypothesis.sentences[0]
    if (not _is_existential(goal), len(goal)) <= (not _is_existential(premise), len(premise)):
        lent = _lent_parse(premise, goal)
        return (text, build_graph([lent], hypothesis.text)) if lent else None
    lent = _lent_parse(goal, premise)
    return (build_graph([lent], text.text), hypothesis) if lent else None


def _is_existential(sentence: Sentence) -> bool:
    return (
        len(sentence) > 3 and sentence.tokens[0].form.lower() == "there" and sentence.tokens[1].lemma == "be"
    )


def _lent_parse(longer: Sentence, shorter: Sentence) -> Sentence | None:
    """'There is no dog barking' is parsed as 'A dog is barking' is, with 'is' as its auxiliary."""
    opening = shorter.tokens[:2] if _is_existential(shorter) and not _is_existential(longer) else []
    twins = _twins(longer, shorter.tokens[len(opening) :])
    numbers = {twin.id: token.id for token, twin in twins}
    tops = [twin for _, twin in twins if twin.head not in numbers]
    if len(tops) != 1 or not _is_whole(longer, tops[0], numbers, bool(opening)):
        return None
    by_number = {token.id: twin for token, twin in twins}
    tokens = []
    for token in shorter:
        twin = by_number.get(token.id)
        if twin is None:
            label = {"there": "expl", ".": "punct"}.get(
                token.form.lower(), "cop" if tops[0].upos != "VERB" else "aux"
            )
            tokens.append(replace(token, head=numbers[tops[0].id], deprel=label, deps=BLANK))
            continue
        tags = twin if twin.form.lower() == token.form.lower() else token
        head, label = (ROOT, "root") if twin is tops[0] else (numbers[twin.head], twin.deprel)
        tokens.append(
            replace(
                tags,
                id=token.id,
                form=token.form,
                head=head,
                deprel=label,
                deps=BLANK,
                start=token.start,
                end=token.end,
            )
        )
    is_new = any(
        (a.head, a.deprel, a.xpos) != (b.head, b.deprel, b.xpos) for a, b in zip(tokens, shorter, strict=True)
    )
    return Sentence(tokens, shorter.text) if is_new else None


def _twins(longer: Sentence, shorter: list[Token]) -> list[tuple[Token, Token]]:
    """Each word of the shorter with its like in the longer, of which one may be another word; or nothing."""
    words, others = ([token for token in sentence if token.form != "."] for sentence in (shorter, longer))
    forms, other_forms = ([_spelling(token) for token in tokens] for tokens in (words, others))
    if len(others) > _MAX_WORDS or len(set(forms).difference(other_forms, ["no"])) > 1:
        return []
    twins: list[tuple[Token, Token]] = []
    for edit, start, end, other_start, other_end in SequenceMatcher(
        None, forms, other_forms, False
    ).get_opcodes():
        if edit == "equal":
            twins += zip(words[start:end], others[other_start:other_end], strict=True)
        elif edit == "replace" and end - start == 1 and _are_alike(words[start], others[other_end - 1]):
            twins.append((words[start], others[other_end - 1]))
        elif edit != "insert":
            return []
    return twins


def _spelling(token: Token) -> str:
    return {"an": "a", "n't": "not"}.get(token.form.lower(), token.form.lower())


def _are_alike(one: Token, other: Token) -> bool:
    return one.upos == other.upos and (one.upos in _OPEN_CLASSES or one.upos == "DET")


def _is_whole(longer: Sentence, top: Token, kept: dict[int, int], lacks_be: bool) -> bool:
    """Whether the kept words are a clause that has lost nothing but modifiers."""
    if any(
        token.form.lower() in NEGATIVE_WORDS and token.head in kept and token.id not in kept
        for token in longer
    ):
        return False
    dependents = [token for token in longer if token.head == top.id and token.id in kept]
    if not any(token.relation in ("nsubj", "expl", "aux") for token in dependents):
        return False
    return all(
        token.relation in _OPTIONAL
        or (token.relation == "mark" and token.head == top.id)
        or (lacks_be and token.lemma == "be")
        for token in longer
        if token.id not in kept and token.head in kept
    )
