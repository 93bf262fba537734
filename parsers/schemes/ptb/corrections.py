"""What is easier to see in the dependency tree than in the brackets."""

from parsers.english.noun_classes import RAISING_ADJECTIVES
from parsers.learning.trees import dependents_of
from parsers.schemes.word_forms import EXTRAPOSING_VERBS, plain_form
from parsers.sentence import ROOT, Token

#: Expressions that act as one function word, and their relation where the brackets do not decide it.
FIXED_EXPRESSIONS = {
    **dict.fromkeys(["as well as", "rather than", "let alone"], "cc"),
    **dict.fromkeys(["as well", "of course", "more than", "less than", "fewer than", "up to"], "advmod"),
    **dict.fromkeys(["so that", "in order", "as if", "as though", "so as"], "mark"),
    **dict.fromkeys(["according to", "because of", "due to", "instead of", "prior to", "such as"], ""),
    **dict.fromkeys(["as of", "as to", "as for", "depending on", "each other", "one another"], ""),
}
_FIRST_WORDS = frozenset(expression.split()[0] for expression in FIXED_EXPRESSIONS)
_FUNCTION_RELATIONS = ("case", "mark", "cc", "advmod", "det", "amod", "dep")
_OPENERS = {"-LRB-": "-RRB-", "``": "''", "-LSB-": "-RSB-"}


def correct(tokens: list[Token]) -> None:
    """Bring a tree's function words and punctuation to where UD has them."""
    _join_fixed_expressions(tokens)
    _attach_conjunctions(tokens)
    _mark_subjects(tokens)
    _attach_punctuation(tokens)


def _join_fixed_expressions(tokens: list[Token]) -> None:
    forms = [plain_form(token.form) for token in tokens]
    for start in [place for place, form in enumerate(forms[:-1]) if form in _FIRST_WORDS]:
        for size in (3, 2):
            expression, members = " ".join(forms[start : start + size]), tokens[start : start + size]
            if expression in FIXED_EXPRESSIONS and members[0].deprel != "fixed":
                _join(tokens, members, FIXED_EXPRESSIONS[expression])
                break


def _join(tokens: list[Token], members: list[Token], relation: str) -> None:
    first, numbers = members[0], {member.id for member in members}
    outward = [member for member in members if member.head not in numbers]
    if len({member.head for member in outward}) > 1 or (
        outward[1:] and outward[0].deprel not in _FUNCTION_RELATIONS
    ):
        return
    if relation == "advmod" and outward[1:] and outward[-1].deprel != "advmod":  # "up to the roof"
        return
    first.head, first.deprel = outward[-1].head, outward[-1].deprel
    if relation and first.head != ROOT:
        first.deprel = relation
    for token in tokens:
        if token.id in numbers and token is not first:
            token.head, token.deprel = first.id, "fixed"
        elif token.head in numbers:
            token.head = first.id


def _attach_conjunctions(tokens: list[Token]) -> None:
    """A conjunction, and an adverb behind it, belongs to the conjunct that follows."""
    for dependents in dependents_of([token.head for token in tokens])[1:]:
        waiting: list[Token] = []
        for token in (tokens[number - 1] for number in dependents if number > tokens[number - 1].head):
            if token.deprel == "conj":
                for word in waiting:
                    word.head = token.id
                waiting = []
            elif token.deprel == "cc" or waiting:
                waiting.append(token)


def _mark_subjects(tokens: list[Token]) -> None:
    """The outer subject of "the snag is that it leaks", and the empty one of "it is hard to say"."""
    for number, dependents in enumerate(dependents_of([token.head for token in tokens])[1:], 1):
        head, below = tokens[number - 1], [tokens[dependent - 1] for dependent in dependents]
        subjects = [token for token in below if token.relation in ("nsubj", "csubj")]
        copula = next((token for token in below if token.deprel == "cop"), None)
        if not subjects:
            continue
        has_inner_clause = head.xpos.startswith("VB") or len(subjects) > 1
        if copula and has_inner_clause and subjects[0].id < copula.id:
            subjects[0].deprel = f"{subjects[0].relation}:outer"
        elif plain_form(subjects[0].form) == "it" and len(subjects) == 1:
            form = plain_form(head.form)
            is_judgement = copula and head.xpos.startswith("JJ") and form not in RAISING_ADJECTIVES
            clauses = [token for token in below if token.deprel in ("ccomp", "xcomp") and token.id > number]
            if clauses and (is_judgement or (form in EXTRAPOSING_VERBS and clauses[0].deprel == "ccomp")):
                subjects[0].deprel, clauses[0].deprel = "expl", "csubj"


def _attach_punctuation(tokens: list[Token]) -> None:
    """A mark belongs to the phrase that it sets off, and a pair of marks to what they enclose."""
    governors = {token.head for token in tokens}
    marks = {token.id for token in tokens if token.deprel == "punct" and token.id not in governors}
    paired = _attach_pairs(tokens, marks)
    opened: set[int] = set()
    for mark in (tokens[number - 1] for number in sorted(marks - paired)):
        left, right = (_words_above_neighbour(tokens, marks, mark.id, step) for step in (-1, 1))
        if not left or not right or mark.xpos == ".":
            continue
        following = tokens[right[-1] - 1]
        is_postmodifier = following.head in left
        ended = left[: left.index(following.head)] if is_postmodifier else left
        asides = opened.intersection(ended)
        if asides and following.deprel != "conj":
            mark.head = max(asides, key=ended.index)
        elif is_postmodifier:
            mark.head = following.id
            opened.add(following.id)
        else:
            mark.head = left[-1]


def _words_above_neighbour(tokens: list[Token], marks: set[int], place: int, step: int) -> list[int]:
    """The word on one side of a mark, and its heads for as long as they are on that side."""
    number = place + step
    while number in marks:
        number += step
    words = []
    while 1 <= number <= len(tokens) and (number - place) * step > 0:
        words.append(number)
        number = tokens[number - 1].head
    return words


def _attach_pairs(tokens: list[Token], marks: set[int]) -> set[int]:
    paired: set[int] = set()
    unclosed: list[Token] = []
    for token in (tokens[number - 1] for number in sorted(marks)):
        if token.xpos in _OPENERS:
            unclosed.append(token)
        elif unclosed and token.xpos == _OPENERS[unclosed[-1].xpos]:
            opener = unclosed.pop()
            inside = (word for word in tokens[opener.id : token.id - 1] if word.id not in marks)
            if top := next((word for word in inside if not opener.id < word.head < token.id), None):
                opener.head = token.head = top.id
                paired |= {opener.id, token.id}
    return paired
