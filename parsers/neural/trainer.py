"""The training loop, an epoch at a time, with weight averaging and checkpoints."""

import hashlib
import pickle
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from random import Random

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from parsers.errors import RteError
from parsers.learning.label_sets import LabelSet
from parsers.learning.model_files import Model, pack_strings, quantise
from parsers.neural.batches import IGNORED, Batch, Batcher
from parsers.neural.network import Network
from parsers.neural.optimiser import RotatedAdam
from parsers.neural.options import Options
from parsers.neural.vocabulary import Vocabulary, WordVectors
from parsers.outputs import atomic_path
from parsers.progress import track
from parsers.sentence import Sentence

_CHECKPOINT_VERSION = 1
_MIN_BATCH_WORDS, _MIN_BATCHES = 100, 100
_WARM_UP_STEPS = 60
#: The learning rate falls to nothing over this last share of the training.
_COOLING = 0.7
_TABLE_RATE_FACTOR = 3
_WEIGHT_DECAY = 0.05
_MAX_GRADIENT_NORM = 2.0
_STEPS_PER_AVERAGE = 8
#: The running average of the weights looks back over about this share of the steps so far.
_AVERAGED_SHARE = 0.06


@contextmanager
def _flushing_subnormals() -> Iterator[None]:
    """Tiny gradients are slow to compute with. The setting is the processor's, so it must not outlast us."""
    torch.set_flush_denormal(True)
    try:
        yield
    finally:
        torch.set_flush_denormal(False)


class Trainer:
    """Each epoch is seeded by its number, so that a resumed run ends as an unbroken one does."""

    def __init__(self, treebank: Sequence[Sentence], options: Options, vectors: WordVectors | None) -> None:
        torch.manual_seed(options.seed)
        vectors = vectors or WordVectors([], np.zeros((0, 0), np.float32))
        self.options = options
        self.epochs_done = 0
        self.vocabulary = Vocabulary.of_treebank(treebank, vectors.words)
        self._steps_done = 0
        self._vectors, self._vector_scale = quantise(np.pad(vectors.values, ((1, 0), (0, 0))), np.int8)
        pretrained = torch.from_numpy(self._vectors).float() * self._vector_scale
        self.network = Network(self.vocabulary, pretrained, options)
        words = sum(map(len, treebank))
        self._batch_words = min(options.batch_words, max(_MIN_BATCH_WORDS, words // _MIN_BATCHES))
        self._batcher = Batcher(self.vocabulary, treebank, self._batch_words)
        xpos = np.array([xpos for _, xpos, _ in self.vocabulary.tags])
        self._same_xpos = torch.from_numpy(xpos == xpos[:, None])
        self._labels = LabelSet.of(treebank)
        self._identity = _identity(treebank, options, self._vectors.tobytes())

        weights = dict(self.network.named_parameters())
        self._average = {name: weight.detach().clone() for name, weight in weights.items()}
        matrices = [weight for name, weight in weights.items() if "weight" in name]
        others = [weight for name, weight in weights.items() if "weight" not in name]
        self._matrix_optimiser = RotatedAdam(matrices, _WEIGHT_DECAY)
        self._table_optimiser = torch.optim.AdamW(
            others, betas=(0.9, 0.99), weight_decay=_WEIGHT_DECAY / _TABLE_RATE_FACTOR, fused=True
        )

    @_flushing_subnormals()
    def run_epoch(self, gold: Sequence[Sentence], converted: Sequence[Sentence] = ()) -> float:
        """Learn from each sentence once, and return the mean loss of a word."""
        random = Random(f"{self.options.seed} {self.epochs_done}")
        torch.manual_seed(random.getrandbits(32))
        batches = self._batcher.batches(gold, converted, random)
        total = 0.0
        for number, batch in enumerate(track(batches, f"epoch {self.epochs_done + 1}")):
            self.network.zero_grad()
            loss = self._loss(batch)
            torch.autograd.backward(loss / self._batch_words)
            self._update((self.epochs_done + number / len(batches)) / self.options.epochs)
            total += loss.item()
        self.epochs_done += 1
        return total / sum(int(batch.lengths.sum()) for batch in batches)

    def model(self) -> Model:
        """The averaged network so far."""
        vocabulary = self.vocabulary
        arrays = {name: weight.half().numpy() for name, weight in self._average.items()}
        del arrays["converted_mark"]
        arrays["pretrained"] = self._vectors
        arrays["learnt_words"] = pack_strings(vocabulary.learnt)
        arrays["pretrained_words"] = pack_strings(vocabulary.pretrained)
        settings = {
            "layers": self.options.layers,
            "pretrained_scale": self._vector_scale,
            "labels": vocabulary.labels,
            "root_labels": self._labels.root_labels,
            "inner_labels": self._labels.other_labels,
            "tags": ["\t".join(tag) for tag in vocabulary.tags],
        }
        return Model("neural", settings, arrays)

    def save(self, checkpoint: Path) -> None:
        state = {
            "format_version": _CHECKPOINT_VERSION,
            "identity": self._identity,
            "epochs": self.epochs_done,
            "steps": self._steps_done,
            "weights": self.network.state_dict(),
            "average": self._average,
            "matrix_optimiser": self._matrix_optimiser.state,
            "table_optimiser": self._table_optimiser.state_dict(),
        }
        with atomic_path(checkpoint) as draft, draft.open("wb") as stream:
            torch.save(state, stream)

    def resume(self, checkpoint: Path) -> None:
        remedy = "Remove it to start afresh, or name another with --checkpoint."
        try:
            state = torch.load(checkpoint, weights_only=True)
            identity = state["format_version"], state["identity"]
        except (OSError, RuntimeError, EOFError, LookupError, TypeError, pickle.UnpicklingError) as error:
            raise RteError("this is not a checkpoint, or it is damaged", remedy, checkpoint) from error
        if identity != (_CHECKPOINT_VERSION, self._identity):
            raise RteError("this checkpoint was made from other data or options", remedy, checkpoint)
        self.epochs_done, self._steps_done, self._average = state["epochs"], state["steps"], state["average"]
        self.network.load_state_dict(state["weights"])
        self._matrix_optimiser.state = state["matrix_optimiser"]
        self._table_optimiser.load_state_dict(state["table_optimiser"])

    def _loss(self, batch: Batch) -> Tensor:
        states = self.network.read(batch.words, batch.lengths, batch.converted)
        arcs = self.network.arc_scores(states, batch.lengths)
        labels = self.network.label_scores(states, batch.heads.clamp(min=0))
        tags = self.network.tag(states)
        loss = (
            _cross_entropy(arcs, batch.heads)
            + _cross_entropy(labels, batch.labels)
            + _cross_entropy(tags, batch.tags.masked_fill(batch.converted, IGNORED))
        )
        # In a converted tree, any tag with the right XPOS is right.
        loose = batch.converted & (batch.tags != IGNORED)
        right = tags[loose].log_softmax(-1).masked_fill(~self._same_xpos[batch.tags[loose]], -1e9)
        total: Tensor = loss - right.logsumexp(-1).sum()
        return total

    def _update(self, share_done: float) -> None:
        self._steps_done += 1
        step = self._steps_done
        rate = self.options.learning_rate * min(1, step / _WARM_UP_STEPS, (1 - share_done) / _COOLING)
        torch.nn.utils.clip_grad_norm_(self.network.parameters(), _MAX_GRADIENT_NORM)
        self._matrix_optimiser.step(step, rate)
        self._table_optimiser.param_groups[0]["lr"] = rate * _TABLE_RATE_FACTOR
        self._table_optimiser.step()
        share = _STEPS_PER_AVERAGE / (_AVERAGED_SHARE * step)
        if share >= 1 or step % _STEPS_PER_AVERAGE == 0:
            for name, weight in self.network.named_parameters():
                self._average[name].lerp_(weight.detach(), min(1, share))


def _cross_entropy(scores: Tensor, targets: Tensor) -> Tensor:
    return functional.cross_entropy(
        scores.flatten(0, 1), targets.flatten(), ignore_index=IGNORED, reduction="sum"
    )


def _identity(treebank: Sequence[Sentence], options: Options, vectors: bytes) -> str:
    words = [(t.form, t.upos, t.xpos, t.feats, t.head, t.deprel) for sentence in treebank for t in sentence]
    return hashlib.sha256(repr((options, words)).encode() + vectors).hexdigest()
