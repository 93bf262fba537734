"""Spares DeBERTa (He et al. 2021) the distances that a short input cannot have, which changes no result.

transformers scores each token against all 512 relative positions, and then picks the few that occur.
On single sentences that is two fifths of the work.
"""

from functools import partial
from typing import Any

from torch import nn
from transformers.models.deberta_v2.modeling_deberta_v2 import DisentangledSelfAttention


def drop_unused_distances(model: nn.Module) -> None:
    """Any other kind of model is left as it is."""
    for layer in model.modules():
        if isinstance(layer, DisentangledSelfAttention) and hasattr(layer, "pos_ebd_size"):
            layer.register_forward_pre_hook(partial(_narrow, layer.pos_ebd_size), with_kwargs=True)


def _narrow(
    full_span: int, layer: Any, arguments: tuple[Any, ...], keywords: dict[str, Any]
) -> tuple[tuple[Any, ...], dict[str, Any]] | None:
    """Row `span + d` of the embeddings is for the distance d, so those in use are the middle ones."""
    if keywords.get("rel_embeddings") is None or not arguments:  # a transformers that calls it otherwise
        return None
    span = layer.pos_ebd_size = min(full_span, arguments[0].size(1))
    middle = keywords["rel_embeddings"][full_span - span : full_span + span]
    return arguments, keywords | {"rel_embeddings": middle}
