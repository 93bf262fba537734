"""The predictors that a hybrid model holds or names."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from parsers.builtin import BuiltinParser, builtin_kinds
from parsers.builtin.ensemble.voting import Vote
from parsers.builtin.hybrid.predictors.adapters import MarginPredictor, ParserPredictor
from parsers.builtin.hybrid.predictors.attacher import Attacher
from parsers.builtin.hybrid.predictors.backwards import BackwardsParser
from parsers.builtin.hybrid.predictors.chunker import Chunker
from parsers.builtin.hybrid.predictors.opinion import Predictor
from parsers.builtin.hybrid.predictors.supertagger import Supertagger
from parsers.builtin.hybrid.predictors.tagger import TagPredictor
from parsers.builtin.transition.parser import TransitionParser
from parsers.learning.model_files import Model, load_model, model_checksum
from parsers.registry import load_parser
from parsers.runtime.errors import RteError
from parsers.runtime.locations import SHIPPED_MODELS

#: The predictors that every model trains for itself. Each is a part of the model, under its name.
OWN_PREDICTORS: dict[str, type[TagPredictor | Chunker | Supertagger | Attacher | BackwardsParser]] = {
    "tagger": TagPredictor,
    "chunker": Chunker,
    "supertagger": Supertagger,
    "attacher": Attacher,
    "backwards": BackwardsParser,
}
_WITH_MARGINS = ("mst", "ensemble")


def load_predictors(model: Model, labels: Sequence[str]) -> tuple[dict[str, Predictor], list[str | None]]:
    """A model's predictors by name, and the fingerprints of the parsers that it only names."""
    predictors: dict[str, Predictor] = {}
    fingerprints = []
    for name, spec in model.settings["parsers"].items():
        if spec:
            predictors[name], fingerprint = load_parser_predictor(spec, labels)
            fingerprints.append(fingerprint)
        else:
            text = {"text": model.parts["text"]} if "text" in model.parts else {}
            part = replace(model.parts[name], parts=model.parts[name].parts | text)
            is_mst = part.kind in _WITH_MARGINS
            predictors[name] = (
                MarginPredictor(part, labels) if is_mst else ParserPredictor(TransitionParser(part), labels)
            )
    for name, kind in OWN_PREDICTORS.items():
        if name in model.parts:
            predictors[name] = kind.from_model(model.parts[name])
    return predictors, fingerprints


def load_parser_predictor(spec: str, labels: Sequence[str]) -> tuple[Predictor, str | None]:
    """The predictor for any `--parser` spec, and its fingerprint."""
    kind, _, argument = spec.partition(":")
    if kind in _WITH_MARGINS:
        folder = Path(argument).expanduser() if argument else SHIPPED_MODELS / kind
        return MarginPredictor(load_model(folder, kind), labels), model_checksum(folder)
    parser = load_parser(spec)
    if isinstance(parser.adapter, BuiltinParser):
        return ParserPredictor(parser.adapter, labels), parser.fingerprint
    # A vote of one brings any parser's own words and labels into line with the given words and UD.
    return ParserPredictor(Vote([parser]), labels), parser.fingerprint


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
