"""A pre-trained NLI model's probabilities for pairs of any length, each computed once."""

import json
import logging
import threading
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from matching.pretrained.labels import likeliest, read_labels
from matching.pretrained.windows import windows
from matching.verdict import Label
from parsers.runtime.cache import DiskCache, cache_folder, trim
from parsers.runtime.extras import require_extra
from parsers.runtime.fingerprints import fingerprint_of_files
from parsers.runtime.hub import locate

if TYPE_CHECKING:
    from matching.pretrained.network import Network

DEFAULT_MODEL = "MoritzLaurer/DeBERTa-v3-base-mnli-fever-anli"
DEFAULT_REVISION = "6f5cf0a2b59cabb106aca4c287eed12e357e90eb"

#: Raise it whenever the same model would give other probabilities, so that stored ones are dropped.
_CACHE_VERSION = 1
_PAIRS_IN_MEMORY = 10_000

Probabilities = dict[Label, float]

_log = logging.getLogger(__name__)
#: A tokeniser is not thread-safe, and a network should be loaded only once.
_network_lock = threading.Lock()


class Classifier:
    """It is cheap to make: the network is loaded for the first pair that is not in the cache."""

    def __init__(self, spec: str, use_cache: bool) -> None:
        """`spec` is the matcher's, `KIND[+exact][:NAME_OR_DIR]`."""
        kind, _, model = spec.partition(":")
        require_extra("transformer", f"the matcher '{kind}'")
        revision = None if model else DEFAULT_REVISION
        self._folder = locate(model or DEFAULT_MODEL, revision, f"write --matcher {kind}:DIR")
        self._labels = read_labels(self._folder)
        self._exact = kind.endswith("+exact")
        self.fingerprint = _fingerprint(self._folder)
        self._known: dict[str, Probabilities] = {}
        self._cache = None
        if use_cache:
            trim(folder := cache_folder() / "verdicts")
            self._cache = DiskCache(folder, f"{_CACHE_VERSION} {self.fingerprint} {self._exact}")

    def probabilities(self, pairs: Sequence[tuple[str, str]]) -> list[Probabilities]:
        """For each text and hypothesis, those of the model's labels."""
        keys = [json.dumps(pair) for pair in pairs]
        with _network_lock:
            known = self._known = self._known if len(self._known) < _PAIRS_IN_MEMORY else {}
            if self._cache and (wanted := [key for key in keys if key not in known]):
                known |= self._cache.get(wanted)
            if new := {key: pair for key, pair in zip(keys, pairs, strict=True) if key not in known}:
                computed = dict(zip(new, self._compute(list(new.values())), strict=True))
                known |= computed
                if self._cache:
                    self._cache.put(computed)
            return [{Label(name): share for name, share in known[key].items()} for key in keys]

    def _labelled(self, row: list[float]) -> Probabilities:
        """In one order, whatever the model's."""
        return {label: row[self._labels.index(label)] for label in Label if label in self._labels}

    def _compute(self, pairs: list[tuple[str, str]]) -> list[Probabilities]:
        network = _load_network(self._folder, self._exact, self.fingerprint)
        grids = [
            _fitting_pairs(_encodable(text), _encodable(hypothesis), network) for text, hypothesis in pairs
        ]
        rows = iter(network.probabilities([pair for grid in grids for part in grid for pair in part]))
        answers = ([[self._labelled(next(rows)) for _ in part] for part in grid] for grid in grids)
        return [_least_entailed(list(map(_most_telling, parts))) for parts in answers]


def _encodable(text: str) -> str:
    """The tokeniser refuses a lone surrogate, which JSON or a command line can bring."""
    return text.encode(errors="replace").decode()


def _fitting_pairs(text: str, hypothesis: str, network: "Network") -> list[list[tuple[str, str]]]:
    """For each part of H, that part with each window of T. Nearly always there is one of each."""
    size_of = network.size_of
    parts = windows(hypothesis, max(network.room // 2, network.room - size_of(text)), size_of)
    return [
        [(window, part) for window in windows(text, network.room - size_of(part), size_of)] for part in parts
    ]


def _most_telling(answers: list[Probabilities]) -> Probabilities:
    """Of T's windows, one that entails is enough; failing that, one that contradicts."""
    for label in (Label.ENTAILMENT, Label.CONTRADICTION):
        if telling := [answer for answer in answers if likeliest(answer) is label]:
            return max(telling, key=lambda answer: answer[label])
    return max(answers, key=lambda answer: answer[Label.ENTAILMENT])


def _least_entailed(answers: list[Probabilities]) -> Probabilities:
    """All of H's parts must be entailed, and a contradiction of one is a contradiction of H."""
    order = (Label.CONTRADICTION, Label.UNKNOWN, Label.ENTAILMENT)
    return min(answers, key=lambda answer: (order.index(likeliest(answer)), answer[Label.ENTAILMENT]))


def _fingerprint(folder: Path) -> str:
    """The hub names a model's folder for its commit, which spares reading the weights."""
    return folder.name[:12] if folder.parent.name == "snapshots" else fingerprint_of_files(folder.iterdir())


@lru_cache(maxsize=2)
def _load_network(folder: Path, exact: bool, fingerprint: str) -> "Network":
    """Shared by the matchers, until the files change."""
    _log.info("Loading the NLI model.")
    from matching.pretrained.network import Network

    return Network(folder, exact)
