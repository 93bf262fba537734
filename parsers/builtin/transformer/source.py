"""Which pre-trained encoder a model's adapters belong to, and where it is to be had."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Self

import torch
from transformers import AutoConfig, AutoModel, AutoTokenizer

from parsers.builtin.transformer.encoder import WordEncoder
from parsers.runtime.errors import RteError
from parsers.runtime.hub import load_pretrained, locate

#: The environment variable that names a copy of the encoder, to be used in place of the model's own.
ENCODER_FOLDER = "RTE_ENCODER"


@dataclass(frozen=True, slots=True)
class EncoderSource:
    """A name on the hub with its commit, or a folder; and how many of the layers are used."""

    name: str
    revision: str | None
    layers: int

    @classmethod
    def named(cls, name_or_folder: str, layers: int | None = None, revision: str | None = None) -> Self:
        """What a user's name means today, pinned so that it means the same later."""
        folder = locate(name_or_folder, revision, "name it with --encoder")
        configuration = load_pretrained(AutoConfig, folder)
        depth = getattr(configuration, "num_hidden_layers", None)
        if configuration.is_encoder_decoder or not depth:
            raise RteError(f"'{name_or_folder}' is not an encoder of text", "Name one such as BERT or XLM-R.")
        if layers and layers > depth:
            raise RteError(f"'{name_or_folder}' has only {depth} layers", "Ask for fewer with --layers.")
        if Path(name_or_folder).expanduser().is_dir():
            return cls(str(folder.resolve()), None, layers or depth)
        return cls(name_or_folder, folder.name, layers or depth)

    def load(self, copy: str | None = None) -> WordEncoder:
        """The frozen encoder, from a copy if one is named."""
        if not (copy or self.revision or Path(self.name).is_dir()):
            remedy = f"Set {ENCODER_FOLDER} to the folder where it is now."
            raise RteError("the encoder that this model was trained on is not here", remedy, self.name)
        folder = locate(copy or self.name, None if copy else self.revision, f"set {ENCODER_FOLDER}=DIR")
        body, report = load_pretrained(
            AutoModel, folder, num_hidden_layers=self.layers, dtype=torch.float32, output_loading_info=True
        )
        body.pooler = None  # it reads the whole sentence's state, which we never use
        if missing := sorted(name for name in report["missing_keys"] if not name.startswith("pooler.")):
            raise RteError(
                f"the encoder lacks weights, such as {missing[0]}", "Fetch or copy it again.", folder
            )
        tokenizer = load_pretrained(AutoTokenizer, folder)
        if len(tokenizer) <= len(tokenizer.all_special_ids):
            raise RteError("the encoder's tokeniser is not here", "Copy all of the model's files.", folder)
        return WordEncoder(body, tokenizer).requires_grad_(False).eval()


def named_copy() -> str | None:
    """The folder that the user gives for the encoder, if any."""
    return os.environ.get(ENCODER_FOLDER) or None
