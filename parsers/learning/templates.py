"""The one language of feature templates: MaltParser's (Nivre et al. 2007), in a shorter spelling too.

An atom is an attribute of the word at an address, and a template is a conjunction of atoms. A model has its
own attributes, and its own bases from which addresses start. A bare attribute is of the item in hand.

    POSTAG(Stack[0]) + DEPREL(ldep(Input[0]))      a parser's configuration
    POSTAG(Head) + FORM(succ(Dep)) + DIRECTION     an arc
    suffix3 + tag(Word[-1])                        a word in a sequence

Malt spells the first `Merge(InputColumn(POSTAG, Stack[0]), OutputColumn(DEPREL, ldep(Input[0])))`.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from parsers.runtime.errors import RteError, unknown_name

#: From a word to its head, its outermost dependents, its neighbours among siblings, and in the sentence.
STEPS = ("head", "ldep", "rdep", "lsib", "rsib", "pred", "succ")
COLUMNS = ("FORM", "LEMMA", "CPOSTAG", "POSTAG", "FEATS")
SIDES = ("LDEPS", "RDEPS", "DEPS")
FUNCTIONS = "InputColumn OutputColumn Merge Merge3 Split Prefix Suffix Distance NumOf LabelsOf".split()

_OTHER_NAMES = {"Left": "Stack", "Right": "Input", "UPOS": "CPOSTAG", "XPOS": "POSTAG"}
_SYMBOL = re.compile(r"[(),+]|[^\s(),+]+")
_BASE = re.compile(r"(\w+)(?:\[(-?\d{1,3})\])?")
_BINS = re.compile(r"0(\|\d{1,3})*")
_MOST_SYMBOLS = 300


@dataclass(frozen=True, slots=True)
class Address:
    """A word to start from, and the steps to take from it in order."""

    base: str = ""
    index: int | None = None
    steps: tuple[str, ...] = ()

    def __str__(self) -> str:
        opening = "".join(f"{step}(" for step in reversed(self.steps))
        index = "" if self.index is None else f"[{self.index}]"
        return f"{opening}{self.base}{index}{')' * len(self.steps)}"


@dataclass(frozen=True, slots=True)
class Atom:
    """An attribute of the word at an address, perhaps under a function such as `Suffix`."""

    #: For `NumOf` and `LabelsOf` a side; nothing for a distance.
    attribute: str
    address: Address = Address()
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
            arguments = [f"{self.attribute}({self.address})" if self.address.base else self.attribute]
        arguments += ["|".join(map(str, self.numbers))] if self.numbers else []
        return f"{self.function}({', '.join(arguments)})" if self.function else arguments[0]


Template = tuple[Atom, ...]


@dataclass(frozen=True, slots=True)
class _Term:
    name: str
    arguments: tuple[_Term, ...] = ()


def template_lines(text: str) -> Iterator[tuple[str, int, str]]:
    """The section, number and content of each line that says something. A `[section]` is its own first."""
    section = ""
    for number, line in enumerate(text.split("\n"), 1):
        if content := line.partition("#")[0].strip():
            section = content.strip("[]").lower() if content.startswith("[") else section
            yield section, number, content


def read_templates(beside: str) -> dict[str, list[str]]:
    """By section, the lines of the templates.txt in a module's folder."""
    sections = defaultdict(list)
    for section, _, content in template_lines(Path(beside).with_name("templates.txt").read_text("utf-8")):
        sections[section].append(content)
    return {section: lines[1:] for section, lines in sections.items()}


def format_template(template: Template) -> str:
    """The short spelling."""
    return " + ".join(map(str, template))


def parse_template(text: str) -> Template:
    """A template in either spelling. Whether a model has its attributes and bases is for that to check."""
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


def _atoms(term: _Term) -> Template:
    if term.name in ("Merge", "Merge3") and term.arguments:
        return tuple(atom for argument in term.arguments for atom in _atoms(argument))
    return (_atom(term),)


def _atom(term: _Term) -> Atom:
    match term.name, term.arguments:
        case "InputColumn" | "OutputColumn", (column, address):
            return Atom(_OTHER_NAMES.get(column.name, column.name), _address(address))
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
        case name, arguments if name not in FUNCTIONS:
            if len(arguments) > 1:
                raise unknown_name("function", name, FUNCTIONS)
            return Atom(_OTHER_NAMES.get(name, name), _address(arguments[0]) if arguments else Address())
    raise _mistake(f"{term.name} has the wrong arguments")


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
    return Address(_OTHER_NAMES.get(base[1], base[1]), int(base[2]) if base[2] else None)


def _bins(term: _Term) -> tuple[int, ...]:
    bins = tuple(map(int, term.name.split("|"))) if _BINS.fullmatch(term.name) else ()
    if not bins or list(bins) != sorted(set(bins)):
        raise RteError(
            f"'{term.name}' is not a list of bins", "Write rising numbers from 0, such as 0|1|2|5."
        )
    return bins
