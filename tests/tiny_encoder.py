"""An untrained BERT that is small enough to build in a test."""

import torch
from transformers import BertConfig, BertModel, BertTokenizer

from tests.toy_language import toy_treebank

WINDOW = 24


def write_encoder(folder, seed=0):
    """It knows the toy language's words whole, and spells others letter by letter."""
    words = sorted({word for sentence in toy_treebank(200) for word in sentence.words})
    letters = "abcdefghijklmnopqrstuvwxyz"
    pieces = [
        "[PAD]",
        "[UNK]",
        "[CLS]",
        "[SEP]",
        "[MASK]",
        *words,
        *letters,
        *(f"##{own}" for own in letters),
    ]
    vocabulary = {piece: number for number, piece in enumerate(pieces)}
    BertTokenizer(vocabulary, do_lower_case=False).save_pretrained(folder)
    torch.manual_seed(seed)
    configuration = BertConfig(
        vocab_size=len(pieces),
        hidden_size=32,
        num_hidden_layers=2,
        num_attention_heads=2,
        intermediate_size=48,
        max_position_embeddings=WINDOW,
    )
    BertModel(configuration).save_pretrained(folder)
    return folder
