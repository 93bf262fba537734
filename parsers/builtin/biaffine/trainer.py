"""The training loop, with weight averaging and checkpoints."""

import hashlib
import logging
import pickle
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from random import Random
from typing import Protocol

import torch
from torch import Tensor
from torch.nn import functional

from parsers.builtin.biaffine.batches import IGNORED, Batch, Batcher
from parsers.builtin.biaffine.network import BiaffineNetwork
from parsers.builtin.biaffine.optimiser import RotatedAdam
from parsers.learning.model_files import Model
from parsers.runtime.errors import RteError
from parsers.runtime.outputs import atomic_path
from parsers.runtime.progress import track
from parsers.sentence import Sentence

#: For an epoch's number, from 0: further trees to trust, and trees made by a converter.
ExtraTrees = Callable[[int], tuple[Sequence[Sentence], Sequence[Sentence]]]

_CHECKPOINT_VERSION = 1
_SECONDS_BETWEEN_CHECKPOINTS = 120
_MIN_BATCH_WORDS, _MIN_BATCHES = 100, 100
_SHARE_WITHOUT_FINAL_PUNCTUATION = 0.08
_WARM_UP_STEPS = 60
#: The learning rate falls to nothing over this last share of the training.
_COOLING = 0.7
_WEIGHT_DECAY = 0.05
_MAX_GRADIENT_NORM = 2.0
_STEPS_PER_AVERAGE = 8
#: The running average of the weights looks back over about this share of the steps so far.
_AVERAGED_SHARE = 0.06

_log = logging.getLogger(__name__)


class Schedule(Protocol):
    """The options that the trainer reads. A checkpoint depends on the `repr` of them all."""

    @property
    def epochs(self) -> int: ...
    @property
    def learning_rate(self) -> float: ...
    @property
    def batch_words(self) -> int: ...
    @property
    def seed(self) -> int: ...


@contextmanager
def _flushing_subnormals() -> Iterator[None]:
    """Tiny gradients are slow to compute with. The setting is the processor's, so it must not outlast us."""
    torch.set_flush_denormal(True)
    try:
        yield
    finally:
        torch.set_flush_denormal(False)


class Trainer:
    """Each batch is seeded by its number, so that a resumed run ends as an unbroken one does."""

    def __init__(self, network: BiaffineNetwork, treebank: Sequence[Sentence], options: Schedule) -> None:
        self.network = network
        self._treebank = treebank
        self._options = options
        self._epochs_done = self._batches_done = self._steps_done = 0
        words = sum(map(len, treebank))
        self._batch_words = min(options.batch_words, max(_MIN_BATCH_WORDS, words // _MIN_BATCHES))
        self._batcher = Batcher(network.targets, network.padded_length, self._batch_words)
        self._device = network.label_root.device
        xpos = [xpos for _, xpos, _ in network.targets.tags]
        self._xpos = torch.tensor([xpos.index(own) for own in xpos], device=self._device)
        self._identity = _identity(treebank, options, network.fingerprint)

        self._weights = {name: weight for name, weight in network.named_parameters() if weight.requires_grad}
        self._average = {name: weight.detach().clone() for name, weight in self._weights.items()}
        rotated = [weight for name, weight in self._weights.items() if network.is_rotated(name)]
        plain = [weight for name, weight in self._weights.items() if not network.is_rotated(name)]
        self._rotated_adam = RotatedAdam(rotated, _WEIGHT_DECAY)
        self._plain_adam = torch.optim.AdamW(
            plain, betas=(0.9, 0.99), weight_decay=_WEIGHT_DECAY / network.plain_rate_factor, fused=True
        )

    def run(self, checkpoint: Path | None = None, extra_trees: ExtraTrees | None = None) -> Model:
        """Train to the end, from the checkpoint if it exists."""
        if checkpoint and checkpoint.exists():
            self.resume(checkpoint)
            _log.info("resuming after epoch %d and %d batches", self._epochs_done, self._batches_done)
        for epoch in range(self._epochs_done, self._options.epochs):
            trusted, converted = extra_trees(epoch) if extra_trees else ((), ())
            loss = self._run_epoch(trusted, converted, checkpoint)
            _log.info("epoch %d of %d: loss %.3f", epoch + 1, self._options.epochs, loss)
            if checkpoint:
                self._save(checkpoint)
        return self.model()

    def model(self) -> Model:
        """The averaged network so far."""
        arrays = {name: weight.cpu().half().numpy() for name, weight in self._average.items()}
        del arrays["converted_mark"]
        return self.network.model(arrays)

    def resume(self, checkpoint: Path) -> None:
        remedy = "Remove it to start afresh, or name another with --checkpoint."
        try:
            state = torch.load(checkpoint, self._device, weights_only=True)
            identity = state["format_version"], state["identity"]
        except (OSError, RuntimeError, EOFError, LookupError, TypeError, pickle.UnpicklingError) as error:
            raise RteError("this is not a checkpoint, or it is damaged", remedy, checkpoint) from error
        if identity != (_CHECKPOINT_VERSION, self._identity):
            raise RteError("this checkpoint was made from other data or options", remedy, checkpoint)
        self._epochs_done, self._batches_done = state["epochs"], state.get("batches", 0)
        self._steps_done, self._average = state["steps"], state["average"]
        self.network.load_state_dict(state["weights"], strict=False)
        self._rotated_adam.state = state["matrix_optimiser"]
        self._plain_adam.load_state_dict(state["table_optimiser"])

    def _save(self, checkpoint: Path) -> None:
        state = {
            "format_version": _CHECKPOINT_VERSION,
            "identity": self._identity,
            "epochs": self._epochs_done,
            "batches": self._batches_done,
            "steps": self._steps_done,
            "weights": {name: weight.detach() for name, weight in self._weights.items()},
            "average": self._average,
            "matrix_optimiser": self._rotated_adam.state,
            "table_optimiser": self._plain_adam.state_dict(),
        }
        with atomic_path(checkpoint) as draft, draft.open("wb") as stream:
            torch.save(state, stream)

    @_flushing_subnormals()
    def _run_epoch(
        self, trusted: Sequence[Sentence], converted: Sequence[Sentence], checkpoint: Path | None
    ) -> float:
        """Learn from each sentence once, and return the mean loss of a word."""
        random = Random(f"{self._options.seed} {self._epochs_done}")
        gold = [
            _unpunctuated(tree) if random.random() < _SHARE_WITHOUT_FINAL_PUNCTUATION else tree
            for tree in self._treebank
        ]
        groups = self._batcher.groups([*gold, *trusted], converted, random)
        total, words, saved = 0.0, 0, time.monotonic()
        for group in track(groups[self._batches_done :], f"epoch {self._epochs_done + 1}"):
            if checkpoint and time.monotonic() - saved >= _SECONDS_BETWEEN_CHECKPOINTS:
                self._save(checkpoint)
                saved = time.monotonic()
            torch.manual_seed(Random(f"{self._options.seed} step {self._steps_done}").getrandbits(32))
            batch = self._batcher.batch(group, self._device)
            self.network.zero_grad()
            with torch.autocast("cpu", enabled=self.network.trains_in_bfloat16):
                loss = self._loss(batch)
            torch.autograd.backward(loss / self._batch_words)
            self._update((self._epochs_done + self._batches_done / len(groups)) / self._options.epochs)
            self._batches_done += 1
            total, words = total + loss.item(), words + int(batch.lengths.sum())
        self._epochs_done, self._batches_done = self._epochs_done + 1, 0
        return total / words

    def _loss(self, batch: Batch) -> Tensor:
        states = self.network.read(batch.words, batch.converted)
        arcs = self.network.arc_scores(states, batch.lengths)
        labels = self.network.label_scores(states, batch.heads.clamp(min=0))
        tags = self.network.tag(states)
        # In a converted tree, any tag with the right XPOS is right.
        loose = batch.converted & (batch.tags != IGNORED)
        other_xpos = self._xpos != self._xpos[batch.tags[loose], None]
        tag_loss: Tensor = (
            _cross_entropy(tags, batch.tags.masked_fill(batch.converted, IGNORED))
            - tags[loose].log_softmax(-1).masked_fill(other_xpos, -1e9).logsumexp(-1).sum()
        )
        tree_loss = _cross_entropy(arcs, batch.heads) + _cross_entropy(labels, batch.labels)
        return tree_loss + self.network.tag_weight * tag_loss

    def _update(self, share_done: float) -> None:
        self._steps_done += 1
        step = self._steps_done
        rate = self._options.learning_rate * min(1, step / _WARM_UP_STEPS, (1 - share_done) / _COOLING)
        torch.nn.utils.clip_grad_norm_(self._weights.values(), _MAX_GRADIENT_NORM)
        self._rotated_adam.step(step, rate)
        self._plain_adam.param_groups[0]["lr"] = rate * self.network.plain_rate_factor
        self._plain_adam.step()
        share = _STEPS_PER_AVERAGE / (_AVERAGED_SHARE * step)
        if share >= 1 or step % _STEPS_PER_AVERAGE == 0:
            for name, weight in self._weights.items():
                self._average[name].lerp_(weight.detach(), min(1, share))


def _cross_entropy(scores: Tensor, targets: Tensor) -> Tensor:
    return functional.cross_entropy(
        scores.flatten(0, 1), targets.flatten(), ignore_index=IGNORED, reduction="sum"
    )


def _unpunctuated(tree: Sentence) -> Sentence:
    """People leave out the full stop, and a network that has always seen one is then lost."""
    last = tree.tokens[-1]
    if len(tree) == 1 or last.relation != "punct" or last.id in tree.heads:
        return tree
    return replace(tree, tokens=tree.tokens[:-1])


def _identity(treebank: Sequence[Sentence], options: Schedule, fingerprint: bytes) -> str:
    words = [(t.form, t.upos, t.xpos, t.feats, t.head, t.deprel) for sentence in treebank for t in sentence]
    return hashlib.sha256(repr((options, words)).encode() + fingerprint).hexdigest()
