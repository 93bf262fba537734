"""The predictors that a hybrid model holds or names."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from parsers.adapter import WordParser
from parsers.builtin import builtin_kinds, load_builtin
from parsers.builtin.hybrid.predictors import Predictor
from parsers.builtin.hybrid.predictors.adapters import BackwardsParser, MarginPredictor, ParserPredictor
from parsers.builtin.hybrid.predictors.attacher import Attacher
from parsers.builtin.hybrid.predictors.chunker import Chunker
from parsers.builtin.hybrid.predictors.supertagger import Supertagger
from parsers.builtin.hybrid.predictors.tagger import TagPredictor
from parsers.builtin.transition.parser import TransitionParser
from parsers.learning.model_files import Model, load_model, model_checksum
from parsers.runtime.errors import RteError
from parsers.runtime.locations import SHIPPED_MODELS

#: From a spec to a parser that gives UD trees for given words, and its fingerprint.
ParserLoader = Callable[[str], tuple[WordParser, str | None]]
#: The predictors that every model trains for itself. Each is a part of the model, under its name.
OWN_PREDICTORS: dict[str, type[TagPredictor | Chunker | Supertagger | Attacher | BackwardsParser]] = {
    "tagger": TagPredictor,
    "chunker": Chunker,
    "supertagger": Supertagger,
    "attacher": Attacher,
    "backwards": BackwardsParser,
}
_WITH_MARGINS = ("mst", "ensemble")


def load_predictors(
    model: Model, labels: Sequence[str], load_parser: ParserLoader
) -> tuple[dict[str, Predictor], list[str | None]]:
    """A model's predictors by name, and the fingerprints of the parsers that it only names."""
    predictors: dict[str, Predictor] = {}
    fingerprints = []
    text = {"text": model.parts["text"]} if "text" in model.parts else {}
    for name, spec in model.settings["parsers"].items():
        if spec:
            predictors[name], fingerprint = load_parser_predictor(spec, labels, load_parser)
            fingerprints.append(fingerprint)
        elif (part := replace(model.parts[name], parts=model.parts[name].parts | text)).kind in _WITH_MARGINS:
            predictors[name] = MarginPredictor(part, labels)
        else:
            predictors[name] = ParserPredictor(TransitionParser(part).parse_words, labels)
    for name, kind in OWN_PREDICTORS.items():
        if name in model.parts and model.parts[name].arrays:
            predictors[name] = kind.from_model(model.parts[name])
    return predictors, fingerprints


def load_parser_predictor(
    spec: str, labels: Sequence[str], load_parser: ParserLoader
) -> tuple[Predictor, str | None]:
    """The predictor for a `--parser` spec, and its fingerprint."""
    kind, _, argument = spec.partition(":")
    if kind in _WITH_MARGINS:
        folder = Path(argument).expanduser() if argument else SHIPPED_MODELS / kind
        return MarginPredictor(load_model(folder, kind), labels), model_checksum(folder)
    parser, fingerprint = load_parser(spec)
    return ParserPredictor(parser.parse_words, labels), fingerprint


def shipped_parser(kind: str) -> tuple[WordParser, str | None]:
    """The `ParserLoader` of a hybrid that was handed none, and so can consult only the shipped parsers."""
    return load_builtin(kind), kind


def refuse_foreign_parsers(model: Model, folder: Path) -> None:
    """A model from elsewhere must not be able to run a program, just by being loaded."""
    harmless = {"", *builtin_kinds()} - {"hybrid"}
    for spec in model.settings["parsers"].values():
        if spec.partition(":")[0] not in harmless or "=" in spec:
            raise RteError(
                f"this model asks the parser '{spec}', which may run code that is not the workbench's",
                f"If you trust it, write hybrid+trust:{folder}.",
                folder,
            )
