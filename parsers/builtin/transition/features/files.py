"""Feature files: the presets, our own text format, and MaltParser's XML."""

import re
from collections.abc import Iterator
from pathlib import Path

from parsers.builtin.transition.features.model import FeatureModel, parse_feature
from parsers.formats.decoding import read_text
from parsers.learning.templates import Template, format_template, template_lines
from parsers.runtime.errors import RteError, unknown_name

FORMAT_VERSION = 1

_PRESETS = Path(__file__).parent / "presets"
_TRANSITIONS, _LABELS = _SECTIONS = ("[transitions]", "[labels]")
_STACK_OR_LOOKAHEAD = re.compile(r"(Stack|Lookahead)\[(\d{1,3})\]")

#: A feature's section, its line if that is known, and its text.
_Entry = tuple[str | None, int | None, str]


def presets() -> list[str]:
    """The names of the feature models that come with the parser."""
    return sorted(path.stem for path in _PRESETS.glob("*.txt"))


def read_features(name: str) -> FeatureModel:
    """A preset by its name, or a file by its path."""
    path = _PRESETS / f"{name}.txt" if name in presets() else Path(name)
    if name.isalnum() and not path.exists():
        raise unknown_name("feature model", name, [*presets(), "the path of a file"])
    text = read_text(path)
    entries = _xml_entries(text, path) if text.lstrip().startswith("<") else _text_entries(text, path)
    sections: dict[str, list[Template]] = {section: [] for section in _SECTIONS}
    for section, line, written in entries:
        try:
            feature = parse_feature(written)
        except RteError as error:
            cause = error.cause if line else f"{error.cause} in {written}"
            raise RteError(cause, error.remedy, path, line) from None
        for heading in [section] if section else _SECTIONS:
            sections[heading].append(feature)
    if not sections[_TRANSITIONS]:
        raise RteError(
            "there are no features for transitions", "Write one a line, as: POSTAG(Stack[0])", path
        )
    return FeatureModel(tuple(sections[_TRANSITIONS]), tuple(sections[_LABELS] or sections[_TRANSITIONS]))


def format_features(model: FeatureModel, comment: str) -> str:
    """The text of a feature file."""
    lines = [*(f"# {line}" for line in comment.splitlines()), f"version {FORMAT_VERSION}", ""]
    if model.labels == model.transitions:
        lines += map(format_template, model.transitions)
    else:
        lines += [_TRANSITIONS, *map(format_template, model.transitions), ""]
        lines += [_LABELS, *map(format_template, model.labels)]
    return "\n".join([*lines, ""])


def _text_entries(text: str, path: Path) -> Iterator[_Entry]:
    for section, number, content in template_lines(text):
        if version := re.fullmatch(r"version\s+(\d{1,9})", content):
            if int(version[1]) > FORMAT_VERSION:
                raise RteError(
                    "the format is newer than this release", "Upgrade rte-workbench.", path, number
                )
        elif not content.startswith("["):
            yield section and f"[{section}]", number, content
        elif content.lower() not in _SECTIONS:
            raise RteError(f"unknown section {content}", f"Use {_TRANSITIONS} or {_LABELS}.", path, number)


def _xml_entries(text: str, path: Path) -> Iterator[_Entry]:
    from defusedxml import DefusedXmlException, ElementTree

    try:
        root = ElementTree.fromstring(text.lstrip())
    except (ElementTree.ParseError, DefusedXmlException) as error:
        raise RteError(
            f"the XML is not usable: {error}", "Mend it, and declare no entities.", path
        ) from error
    # Of several feature models, MaltParser takes the first.
    model = next(root.iter("featuremodel"), root)
    sections = {
        feature: _LABELS if submodel.get("name", "").startswith("A.") else _TRANSITIONS
        for submodel in model.iter("submodel")
        for feature in submodel
    }
    for feature in model.iter("feature"):
        written = (feature.text or "").strip()
        if "Lookahead[" in text:
            written = _STACK_OR_LOOKAHEAD.sub(_from_stack_algorithm, written)
        yield sections.get(feature), None, written


def _from_stack_algorithm(address: re.Match[str]) -> str:
    """Malt's Stack algorithms join the two top words of the stack; here the upper one is the front word."""
    index = int(address[2])
    if address[1] == "Lookahead":
        return f"Input[{index + 1}]"
    return f"Stack[{index - 1}]" if index else "Input[0]"
