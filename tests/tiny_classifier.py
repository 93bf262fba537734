"""A tiny NLI model with weights set by hand: 'indeed' anywhere means entailment, 'alas' contradiction."""

import pytest

WORDS = ("[PAD]", "[UNK]", "[CLS]", "[SEP]", "indeed", "alas")
#: Not in the order of any published model.
LABELS = ("NEUTRAL", "CONTRADICTION", "ENTAILMENT")
MAX_TOKENS = 32


def save_classifier(folder, labels=LABELS):
    torch, transformers = pytest.importorskip("torch"), pytest.importorskip("transformers")
    size = 16
    configuration = transformers.BertConfig(
        vocab_size=len(WORDS),
        hidden_size=size,
        intermediate_size=size,
        num_hidden_layers=1,
        num_attention_heads=1,
        max_position_embeddings=MAX_TOKENS,
        id2label=dict(enumerate(labels)),
    )
    model = transformers.BertForSequenceClassification(configuration).requires_grad_(False)
    for name, weights in model.named_parameters():
        weights.fill_(name.endswith("LayerNorm.weight"))
    # Attention is uniform, so [CLS] gets the mean of the words, and only the two cues are not zero.
    attention = model.bert.encoder.layer[0].attention
    for layer in (attention.self.value, attention.output.dense, model.bert.pooler.dense):
        layer.weight.copy_(torch.eye(size))
    for unit, (cue, label) in enumerate({"indeed": "entailment", "alas": "contradiction"}.items()):
        model.bert.embeddings.word_embeddings.weight[WORDS.index(cue), unit] = 1
        model.classifier.weight[:, unit] = torch.tensor([6.0 * (name.lower() == label) for name in labels])
    model.classifier.bias[0] = 2
    model.save_pretrained(folder)
    vocabulary = {word: index for index, word in enumerate(WORDS)}
    transformers.BertTokenizer(vocabulary, do_lower_case=True).save_pretrained(folder)
    return folder
