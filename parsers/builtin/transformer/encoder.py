"""From words to one state each, through a Hugging Face encoder that reads pieces of words."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, chain
from typing import Any, NamedTuple

import torch
from torch import Tensor, nn
from torch.nn import functional

from parsers.text.memo import memoised

#: A longer word, such as a URL, keeps this many pieces from its start and from its end.
_FIRST_PIECES, _LAST_PIECES = 5, 3
_USUAL_WINDOW = 512


class Window(NamedTuple):
    """The encoder reads the pieces `start:end`, and its states are used for those of `kept`."""

    start: int
    end: int
    kept: range


def windows(length: int, size: int) -> Iterator[Window]:
    """Windows that keep each piece once, with a quarter of a window of context wherever there is as much."""
    done = 0
    while done < length:
        start = max(0, min(done - size // 4, length - size))
        end = min(start + size, length)
        kept = range(done, end if end == length else end - size // 4)
        yield Window(start, end, kept)
        done = kept.stop


class WordEncoder(nn.Module):
    """A word's state is the mean of its pieces' states."""

    def __init__(self, body: Any, tokenizer: Any) -> None:
        super().__init__()
        self.body = body
        self.size: int = body.config.hidden_size
        self._tokenizer = tokenizer
        self._pieces = memoised(self._pieces_of)
        framed = tokenizer("a", return_special_tokens_mask=True)
        special = framed["special_tokens_mask"]
        self._opening = framed["input_ids"][: special.index(0)]
        self._closing = framed["input_ids"][len(special) - special[::-1].index(0) :]
        # RoBERTa and its kin count positions from 2.
        positions = getattr(body.config, "max_position_embeddings", _USUAL_WINDOW) - 2
        self._window = min(tokenizer.model_max_length, positions) - sum(special)

    def signature(self) -> list[float]:
        """A few of the weights, which tell this encoder from another of its shape."""
        weights = [own.weight for own in self.body.modules() if hasattr(own, "weight")]
        return [round(float(weight.flatten()[-1]), 4) for weight in (*weights[:4], *weights[-4:])]

    def padded_length(self, words: Sequence[str]) -> int:
        return sum(len(self._pieces(word)) for word in words) + len(self._opening) + len(self._closing)

    def forward(self, sentences: Sequence[Sequence[str]], marks: Tensor | None = None) -> Tensor:
        """States as `[word, unit]`, the sentences end to end. A sentence's mark is added to its inputs."""
        rows: list[list[int]] = []
        owners: list[int] = []
        kept: list[tuple[int, int]] = []
        for number, words in enumerate(sentences):
            pieces = list(chain.from_iterable(map(self._pieces, words)))
            for start, end, used in windows(len(pieces), self._window):
                kept += [(len(rows), len(self._opening) + piece - start) for piece in used]
                rows.append([*self._opening, *pieces[start:end], *self._closing])
                owners.append(number)
        states = self._read(rows, None if marks is None else marks[owners])
        width = states.shape[1]
        counts = [len(self._pieces(word)) for words in sentences for word in words]
        return functional.embedding_bag(
            torch.tensor([row * width + column for row, column in kept], device=states.device),
            states.flatten(0, 1),
            torch.tensor([0, *accumulate(counts[:-1])], device=states.device),
            mode="mean",
        )

    def _read(self, rows: list[list[int]], marks: Tensor | None) -> Tensor:
        embeddings = self.body.get_input_embeddings()
        padded = nn.utils.rnn.pad_sequence([torch.tensor(row) for row in rows], True, -1)
        padded = padded.to(embeddings.weight.device)
        inputs = embeddings(padded.clamp(min=0))
        if marks is not None:
            inputs = inputs + marks[:, None]
        states: Tensor = self.body(inputs_embeds=inputs, attention_mask=padded >= 0).last_hidden_state
        return states

    def _pieces_of(self, word: str) -> tuple[int, ...]:
        # A user's "</s>" is text, not the end of the sentence.
        pieces = self._tokenizer(
            f" {word}", add_special_tokens=False, split_special_tokens=True, verbose=False
        )["input_ids"]
        if len(pieces) > _FIRST_PIECES + _LAST_PIECES:
            del pieces[_FIRST_PIECES:-_LAST_PIECES]
        return tuple(pieces) or (self._tokenizer.unk_token_id or 0,)
