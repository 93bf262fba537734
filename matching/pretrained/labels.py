"""What a classifier's outputs mean. Models differ in their order, so it is never guessed."""

import json
import re
from pathlib import Path

from matching.verdict import Label
from parsers.formats.decoding import read_text
from parsers.runtime.errors import RteError

_NAMES = {
    Label.ENTAILMENT: "entailment entail entails entailed supports",
    Label.CONTRADICTION: "contradiction contradict contradicts contradictory refutes",
    Label.UNKNOWN: "neutral unknown notentailment nonentailment noentailment notentailed notenoughinfo",
}
_LABEL_OF_NAME = {name: label for label, names in _NAMES.items() for name in names.split()}
_REMEDY = (
    "Name a model trained for NLI. If this is one, write the order that it was trained with into its "
    '"id2label", with the names entailment, neutral and contradiction (or not_entailment).'
)


def read_labels(folder: Path) -> tuple[Label, ...]:
    """The label of each output of the model in a folder, as its configuration names them."""
    path = folder / "config.json"
    try:
        configuration = json.loads(read_text(path))
        names = {int(index): str(name) for index, name in (configuration.get("id2label") or {}).items()}
    except (ValueError, AttributeError) as error:
        raise RteError(f"this is no model's configuration ({error})", "Copy it again.", path) from None
    if not names or sorted(names) != list(range(len(names))):
        raise RteError("the model does not name its classes", _REMEDY, path)
    ordered = [names[index] for index in sorted(names)]
    found = (_LABEL_OF_NAME.get(re.sub("[^a-z]", "", name.lower())) for name in ordered)
    labels = tuple(dict.fromkeys(label for label in found if label))
    if len(labels) < max(2, len(names)) or Label.ENTAILMENT not in labels:
        shown = ", ".join(ordered[:5]) + ", …" * (len(ordered) > 5)
        raise RteError(f"the model's classes ({shown}) are not named as those of NLI", _REMEDY, path)
    return labels


def likeliest(probabilities: dict[Label, float]) -> Label:
    return max(probabilities, key=probabilities.__getitem__)
