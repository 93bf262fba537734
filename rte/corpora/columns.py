"""Which of a record's fields hold the text, the hypothesis, the label and the ID."""

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache

from parsers.runtime.errors import RteError, unknown_name

# For each role its usual names, the surest first.
_USUAL_NAMES = {
    "text": "premise sentence1 sentencea t text1 texta text textt premises sent1 s1 p context passage texts",
    "hypothesis": "hypothesis sentence2 sentenceb h text2 textb hypothesish hyp sent2 s2 claim conclusion "
    "hypotheses",
    "label": "goldlabel labeltext entailmentjudgment entailmentjudgement entailmentlabel entailment label "
    "fracasanswer gold entailed entails answer judgment judgement value class labels relation target",
    "id": "id pairid uid guid idx index no number",
}
# A table in several languages has `premise_en` beside `premise_de`.
_CANDIDATES = {
    role: [form.format(name) for form in ("{}", "{}en", "en{}") for name in names.split()]
    if role in ("text", "hypothesis")
    else names.split()
    for role, names in _USUAL_NAMES.items()
}
_ENGLISH = re.compile(r"english|eng?([-_]([a-z]{2}|latn))?", re.IGNORECASE)
ROLES = tuple(_USUAL_NAMES)
#: How far down a header is looked for.
MAX_TITLE_ROWS = 50
COLUMNS_REMEDY = (
    "Call them 'text' and 'hypothesis', or name yours with --columns text=NAME,hypothesis=NAME,label=NAME "
    "(numbers from 1 in a file without a header)."
)


@lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """A name or label without case, spaces or punctuation: 'Gold label' and 'gold_label' are the same."""
    return re.sub(r"[\W_]+", "", name.casefold())


def find_roles(names: Iterable[str], chosen: Mapping[str, str]) -> Mapping[str, str]:
    """For each role that some field fills, the name of that field. `chosen` are the user's own names."""
    return _roles_among(tuple(names), tuple(chosen.items()))


@lru_cache(maxsize=64)  # a file's records mostly have the same fields
def _roles_among(names: tuple[str, ...], choices: tuple[tuple[str, str], ...]) -> Mapping[str, str]:
    chosen = dict(choices)
    by_plain_name = {plain(name): name for name in names}
    taken = {plain(name) for name in chosen.values()}
    roles = {}
    for role, usual in _CANDIDATES.items():
        candidates = [plain(chosen[role])] if role in chosen else (n for n in usual if n not in taken)
        found = next((by_plain_name[name] for name in candidates if name in by_plain_name), None)
        if found is not None:
            roles[role] = found
    return roles


def require_distinct(names: Sequence[str], chosen: Mapping[str, str], source: str, line: int | None) -> None:
    """Refuse a table in which two columns could fill one role."""
    for name in find_roles(names, chosen).values():
        if names.count(name) > 1:
            raise RteError(f"two columns are called '{name}'", "Rename one of them.", source, line)


def is_english(language: object) -> bool:
    """Whether this is a code for English, such as `en`, `en-GB` or `eng_Latn`."""
    return isinstance(language, str) and bool(_ENGLISH.fullmatch(language))


def has_pair(roles: Mapping[str, str]) -> bool:
    """Whether both sides of a pair were found."""
    return "text" in roles and "hypothesis" in roles


def parse_assignments(option: str, value: str | None) -> dict[str, str]:
    """An option of the form `a=b,c=d`."""
    items = [item.partition("=") for item in value.split(",")] if value else []
    if not all(key.strip() and meaning.strip() for key, _, meaning in items):
        raise RteError(f"cannot read {option} '{value}'", "Write it as A=B,C=D.")
    return {key.strip(): meaning.strip() for key, _, meaning in items}


def check_roles(chosen: Mapping[str, str]) -> None:
    """Refuse a role that does not exist."""
    for role in chosen:
        if role not in ROLES:
            raise unknown_name("role in --columns", role, ROLES)
