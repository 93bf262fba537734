"""A Hugging Face sequence classifier, run on pairs that fit it."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import torch
from transformers import AutoModelForSequenceClassification, AutoTokenizer

from matching.pretrained.deberta import drop_unused_distances
from parsers.learning.linear_layers import quantise_linear_layers
from parsers.runtime.errors import RteError
from parsers.runtime.hub import load_pretrained
from parsers.runtime.progress import progress

#: NLI models learn from short pairs, so a longer input only costs more, even where a model can take it.
_MAX_TOKENS = 512
#: RoBERTa and its like keep the first positions for padding.
_RESERVED_POSITIONS = 2
_TOKENS_PER_BATCH = 512
#: Shows which channels of the network run large: a pair of each label, in several styles.
_CALIBRATION = (
    ("A woman in a red coat is not walking two dogs along the beach", "Some animals are being walked"),
    ("If every guest who can swim left before noon, the pool was empty.", "Few guests can swim well."),
    (
        "When the river rose in March 1927, Mrs. O'Neil -- who hadn't slept -- told the Mayor of Leeds: "
        '"We\'ll stay!" About 3,400 homes (12% of the town) were lost, the agency said on Tuesday.',
        "A flood destroyed houses.",
    ),
)


class Network:
    """A model with its tokeniser. Unless it is `exact`, its linear layers work in 8-bit integers."""

    def __init__(self, folder: Path, exact: bool) -> None:
        # A "</s>" in a user's text is text, and must not end it.
        self._tokeniser = load_pretrained(AutoTokenizer, folder, split_special_tokens=True)
        if len(self._tokeniser) <= len(self._tokeniser.all_special_tokens) + 1:
            raise RteError("the model has no tokeniser", "Save its tokeniser in the same folder.", folder)
        self._model, loading = load_pretrained(
            AutoModelForSequenceClassification, folder, dtype=torch.float32, output_loading_info=True
        )
        if missing := sorted(loading["missing_keys"]):  # transformers fills them at random
            raise RteError(f"the model has no weights for {missing[0]}", "Name one trained for NLI.", folder)
        drop_unused_distances(self._model)
        positions = getattr(self._model.config, "max_position_embeddings", 0) - _RESERVED_POSITIONS
        self._max_tokens = min(n for n in (_MAX_TOKENS, self._tokeniser.model_max_length, positions) if n > 0)
        #: How many tokens T and H may have together.
        self.room: int = self._max_tokens - self._tokeniser.num_special_tokens_to_add(pair=True)
        if not exact:
            quantise_linear_layers(self._model.base_model, lambda: self.probabilities(_CALIBRATION))

    def size_of(self, text: str) -> int:
        return len(self._tokeniser(text, add_special_tokens=False, verbose=False)["input_ids"])

    def probabilities(self, pairs: Sequence[tuple[str, str]]) -> list[list[float]]:
        """For each pair, those of the model's classes."""
        inputs = [self._tokeniser([t], [h], truncation=True, max_length=self._max_tokens) for t, h in pairs]
        rows = [{name: values[0] for name, values in one.items()} for one in inputs]
        found: dict[int, list[float]] = {}
        with progress("NLI model", len(rows)) as advance:
            for batch in self._batches([len(row["input_ids"]) for row in rows]):
                found.update(zip(batch, self._run([rows[index] for index in batch]), strict=True))
                advance(len(batch))
        return [found[index] for index in range(len(pairs))]

    def _batches(self, lengths: list[int]) -> Iterator[list[int]]:
        """The indices, in groups of like length, so that little work goes to padding."""
        can_pad = None not in (
            self._tokeniser.pad_token_id,
            getattr(self._model.config, "pad_token_id", None),
        )
        batch: list[int] = []
        for index in sorted(range(len(lengths)), key=lengths.__getitem__):
            if batch and (not can_pad or (len(batch) + 1) * lengths[index] > _TOKENS_PER_BATCH):
                yield batch
                batch = []
            batch.append(index)
        if batch:
            yield batch

    def _run(self, rows: list[dict[str, Any]]) -> list[list[float]]:
        tensors = self._tokeniser.pad(rows, padding=len(rows) > 1, return_tensors="pt")
        with torch.inference_mode():
            shares: list[list[float]] = self._model(**tensors).logits.float().softmax(-1).tolist()
        return shares
