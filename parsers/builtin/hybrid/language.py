"""The constraint language. A constraint describes a configuration to avoid, and what it costs.

set subject = nsubj nsubj:pass csubj

two-subjects 0.05 A word has one subject.
    edge label = @subject
    with earlier sibling label = @subject
"""

import re
from dataclasses import dataclass, field
from pathlib import Path

from parsers.formats.decoding import split_lines
from parsers.runtime.errors import RteError, unknown_name

ENGLISH_GRAMMAR = Path(__file__).with_name("english.grammar")
VERSION = 1

#: Where a second edge may be, seen from the first.
PLACES = ("earlier sibling", "later sibling", "sibling", "dependent", "governor", "crossing")
#: Whose attribute a test reads: by default that of the edge's dependent word.
WORD, HEAD, PREVIOUS, NEXT = OWNERS = ("word", "head", "previous", "next")
EDGE_ATTRIBUTES = ("label", "relation", "side", "distance")
COLUMNS = ("form", "lemma", "upos", "xpos")
SIDES = ("left", "right", "root")
MAX_DISTANCE = 50

_HEADER = re.compile(r"([\w-]+)\s+(\d*\.?\d+)(?:\s+(.*))?")
_SET = re.compile(r"set\s+([\w-]+)\s*=\s*(.+)")
_TEST = re.compile(r"(?:(\w+)\.)?([\w\[\]]+)\s*(!=|=|<|>)\s*(.+)")
_COMPANION = re.compile(rf"(with|without) ({'|'.join(PLACES)})\b(.*)")


@dataclass(frozen=True, slots=True)
class Test:
    """Whether an attribute has one of some values."""

    owner: str
    attribute: str
    values: frozenset[str]
    negated: bool

    def passes(self, value: str) -> bool:
        return (value in self.values) != self.negated


@dataclass(frozen=True, slots=True)
class Companion:
    """A second edge that must be there, or must not, for the constraint to be violated."""

    place: str
    is_present: bool
    tests: list[Test]


@dataclass(slots=True)
class Constraint:
    name: str
    #: A tree's score is multiplied by this for each violation; 0 is a hard constraint.
    penalty: float
    description: str
    line: int
    tests: list[Test] = field(default_factory=list)
    companions: list[Companion] = field(default_factory=list)


def parse_grammar(text: str, source: str | None = None) -> list[Constraint]:
    """The constraints of a grammar."""
    reader = _Reader()
    for number, line in enumerate(split_lines(text), 1):
        try:
            reader.read(" ".join(line.split()), number)
        except RteError as error:
            raise RteError(error.cause, error.remedy, source, number) from None
    for constraint in reader.constraints.values():
        if not constraint.tests:
            remedy = "Add a line such as 'edge label = nsubj' below it."
            raise RteError(f"'{constraint.name}' describes no edge", remedy, source, constraint.line)
    return list(reader.constraints.values())


class _Reader:
    def __init__(self) -> None:
        self.sets: dict[str, frozenset[str]] = {}
        self.constraints: dict[str, Constraint] = {}

    def read(self, line: str, number: int) -> None:
        keyword, _, rest = line.partition(" ")
        if not line or line.startswith("#"):
            return
        if keyword == "version":
            if rest != str(VERSION):
                raise RteError(f"this release reads grammars of version {VERSION}", "Upgrade rte-workbench.")
        elif definition := _SET.fullmatch(line):
            self.sets[definition[1]] = self._values(definition[2])
        elif keyword == "edge":
            self._latest().tests += self._tests(rest)
        elif keyword in ("with", "without"):
            self._latest().companions.append(self._companion(line))
        else:
            self._open(line, number)

    def _open(self, line: str, number: int) -> None:
        header = _HEADER.fullmatch(line)
        if not header:
            raise RteError(
                f"cannot read '{line[:50]}'",
                "Start a line with set, edge, with or without, or write 'NAME PENALTY DESCRIPTION'.",
            )
        name, penalty = header[1], float(header[2])
        if penalty > 1:
            raise RteError(f"the penalty {header[2]} is above 1", "Give one from 0 (hard) to 1 (no effect).")
        if name in self.constraints:
            raise RteError(f"'{name}' is defined on line {self.constraints[name].line} too", "Rename one.")
        self.constraints[name] = Constraint(name, penalty, header[3] or "", number)

    def _latest(self) -> Constraint:
        if not self.constraints:
            raise RteError("this line belongs to no constraint", "Put 'NAME PENALTY DESCRIPTION' above it.")
        return next(reversed(self.constraints.values()))

    def _companion(self, line: str) -> Companion:
        companion = _COMPANION.fullmatch(line)
        if not companion:
            raise unknown_name("place", "".join(line.split()[1:2]), PLACES)
        tests = self._tests(companion[3].strip()) if companion[3] else []
        return Companion(companion[2], companion[1] == "with", tests)

    def _tests(self, text: str) -> list[Test]:
        return [self._test(part) for part in text.split(" & ")]

    def _test(self, text: str) -> Test:
        test = _TEST.fullmatch(text)
        if not test or {"=", "!=", "&"} & set(test[4].split()):
            raise RteError(
                f"cannot read the test '{text}'", "Write tests as in 'label = obj & head.upos != VERB'."
            )
        owner, attribute, operator, values = test[1] or WORD, test[2], test[3], self._values(test[4])
        if owner not in OWNERS:
            raise unknown_name("word", owner, OWNERS)
        known = (*COLUMNS, *(EDGE_ATTRIBUTES if owner == WORD else ()))
        if attribute not in known and not attribute[0].isupper():
            raise unknown_name("attribute", attribute, [*known, "or a feature such as Number"])
        if attribute == "side" and (wrong := values.difference(SIDES)):
            raise unknown_name("side", min(wrong), SIDES)
        if attribute == "distance":
            values = _distances(operator, test[4])
        elif operator in "<>":
            raise RteError(f"'{attribute}' is not a number", "Compare it with = or !=.")
        elif attribute in ("form", "lemma"):
            values = frozenset(value.lower() for value in values)
        return Test(owner, attribute, values, operator == "!=")

    def _values(self, text: str) -> frozenset[str]:
        values: set[str] = set()
        for value in text.split():
            is_set = value.startswith("@") and len(value) > 1
            if is_set and value[1:] not in self.sets:
                raise unknown_name("set", value[1:], self.sets)
            values |= self.sets[value[1:]] if is_set else {value}
        return frozenset(values)


def _distances(operator: str, text: str) -> frozenset[str]:
    if not text.isdecimal() or int(text) >= MAX_DISTANCE:
        raise RteError(f"'{text}' is not a distance", f"Give a whole number below {MAX_DISTANCE}.")
    ranges = {"<": range(int(text)), ">": range(int(text) + 1, MAX_DISTANCE + 1)}
    return frozenset(map(str, ranges.get(operator, [int(text)])))
