"""MaltParser's language of addresses and attributes, with a shorter spelling beside its own.

`POSTAG(Stack[0]) + DEPREL(ldep(Input[0]))` is Malt's
`Merge(InputColumn(POSTAG, Stack[0]), OutputColumn(DEPREL, ldep(Input[0])))`.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from parsers.clusters.clustering import CLUSTER_ATTRIBUTES
from parsers.runtime.errors import RteError, unknown_name

BASES = ("Stack", "Input", "LeftContext", "RightContext")
STEPS = ("head", "ldep", "rdep", "lsib", "rsib", "pred", "succ")
COLUMNS = ("FORM", "LEMMA", "CPOSTAG", "POSTAG", "FEATS")
SIDES = ("LDEPS", "RDEPS", "DEPS")

_OTHER_NAMES = {"Left": "Stack", "Right": "Input", "UPOS": "CPOSTAG", "XPOS": "POSTAG"}
_FUNCTIONS = (
    "InputColumn",
    "OutputColumn",
    "Merge",
    "Merge3",
    "Split",
    "Prefix",
    "Suffix",
    "Distance",
    "NumOf",
    "LabelsOf",
)
_SYMBOL = re.compile(r"[(),+]|[^\s(),+]+")
_BASE = re.compile(r"(\w+)\[(\d{1,3})\]")
_BINS = re.compile(r"0(\|\d{1,3})*")
_MOST_SYMBOLS = 300


@dataclass(frozen=True, slots=True)
class Address:
    """A word of the stack or the input, and the steps to take from it in order."""

    base: str
    index: int
    steps: tuple[str, ...] = ()

    def __str__(self) -> str:
        opening = "".join(f"{step}(" for step in reversed(self.steps))
        return f"{opening}{self.base}[{self.index}]{')' * len(self.steps)}"


@dataclass(frozen=True, slots=True)
class Atom:
    """An attribute of the word at an address, perhaps under a function such as `Suffix`."""

    #: A column, `FEATS.Name`, `DEPREL`, a cluster attribute or a side; nothing for a distance.
    attribute: str
    address: Address
    function: str = ""
    #: The length of an affix, or the lower ends of the bins of a number.
    numbers: tuple[int, ...] = ()
    #: Where a distance is measured to.
    other: Address | None = None

    def __str__(self) -> str:
        if self.other:
            arguments = [str(self.address), str(self.other)]
        elif self.attribute in SIDES:
            arguments = [str(self.address), self.attribute]
        else:
            arguments = [f"{self.attribute}({self.address})"]
        arguments += ["|".join(map(str, self.numbers))] if self.numbers else []
        return f"{self.function}({', '.join(arguments)})" if self.function else arguments[0]


#: A conjunction.
Feature = tuple[Atom, ...]


@dataclass(frozen=True, slots=True)
class _Term:
    name: str
    arguments: tuple[_Term, ...] = ()


def format_feature(feature: Feature) -> str:
    """The short spelling."""
    return " + ".join(map(str, feature))


def parse_feature(text: str) -> Feature:
    """A feature in either spelling."""
    symbols = _SYMBOL.findall(text)[::-1]
    if len(symbols) > _MOST_SYMBOLS:
        raise RteError(f"the feature has more than {_MOST_SYMBOLS} symbols", "Write one feature a line.")
    atoms = _atoms(_read_term(symbols))
    while symbols:
        _expect("+", symbols)
        atoms += _atoms(_read_term(symbols))
    return atoms


def _mistake(cause: str) -> RteError:
    return RteError(cause, "A feature looks like: POSTAG(Stack[0]) + DEPREL(ldep(Input[0]))")


def _expect(symbol: str, symbols: list[str]) -> None:
    if not symbols or symbols[-1] != symbol:
        raise _mistake(
            f"expected '{symbol}' but found {repr(symbols[-1]) if symbols else 'the end of the line'}"
        )
    symbols.pop()


def _read_term(symbols: list[str]) -> _Term:
    if not symbols or symbols[-1] in "(),+":
        raise _mistake("a name is missing")
    name = symbols.pop()
    arguments: list[_Term] = []
    while symbols and symbols[-1] == ("," if arguments else "("):
        symbols.pop()
        arguments.append(_read_term(symbols))
    if arguments:
        _expect(")", symbols)
    return _Term(name, tuple(arguments))


def _atoms(term: _Term) -> Feature:
    if term.name in ("Merge", "Merge3") and term.arguments:
        return tuple(atom for argument in term.arguments for atom in _atoms(argument))
    return (_atom(term),)


def _atom(term: _Term) -> Atom:
    match term.name, term.arguments:
        case "InputColumn" | "OutputColumn", (column, address):
            return Atom(_attribute(column.name), _address(address))
        case "Split", (inner, *_) if (atom := _atom(inner)) == Atom("FEATS", atom.address):
            return Atom("FEATS", atom.address, "Split")
        case "Prefix" | "Suffix", (inner, length) if re.fullmatch(r"[1-9]\d?", length.name):
            atom = _atom(inner)
            if atom.attribute in COLUMNS and not atom.function:
                return Atom(atom.attribute, atom.address, term.name, (int(length.name),))
        case "Distance", (one, other, bins):
            return Atom("", _address(one), "Distance", _bins(bins), _address(other))
        case "NumOf", (address, side, bins) if side.name in SIDES:
            return Atom(side.name, _address(address), "NumOf", _bins(bins))
        case "LabelsOf", (address, side) if side.name in SIDES[:2]:
            return Atom(side.name, _address(address), "LabelsOf")
        case name, arguments if name not in _FUNCTIONS:
            attribute = _attribute(name)
            if len(arguments) == 1:
                return Atom(attribute, _address(arguments[0]))
    raise _mistake(f"{term.name} has the wrong arguments")


def _attribute(name: str) -> str:
    name = _OTHER_NAMES.get(name, name)
    attributes = (*COLUMNS, "DEPREL", *CLUSTER_ATTRIBUTES)
    if name not in attributes and not re.fullmatch(r"FEATS\..+", name):
        raise unknown_name("attribute or function", name, (*attributes, "FEATS.Name", *_FUNCTIONS))
    return name


def _address(term: _Term) -> Address:
    if term.arguments:
        if term.name not in STEPS:
            raise unknown_name("step", term.name, STEPS)
        if len(term.arguments) > 1:
            raise _mistake(f"{term.name} takes one address")
        inner = _address(term.arguments[0])
        return Address(inner.base, inner.index, (*inner.steps, term.name))
    base = _BASE.fullmatch(term.name)
    if not base:
        raise _mistake(f"'{term.name}' is not an address")
    name = _OTHER_NAMES.get(base[1], base[1])
    if name not in BASES:
        raise unknown_name("address", name, (*BASES, "Left", "Right"))
    return Address(name, int(base[2]))


def _bins(term: _Term) -> tuple[int, ...]:
    bins = tuple(map(int, term.name.split("|"))) if _BINS.fullmatch(term.name) else ()
    if not bins or list(bins) != sorted(set(bins)):
        raise RteError(
            f"'{term.name}' is not a list of bins", "Write rising numbers from 0, such as 0|1|2|5."
        )
    return bins
