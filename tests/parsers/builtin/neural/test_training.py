import json
import random
import sys
from dataclasses import replace

import numpy as np
import pytest

from parsers.builtin.neural.inference import Scorer
from parsers.builtin.neural.options import Options
from parsers.builtin.neural.parser import NeuralParser
from parsers.builtin.neural.vocabulary import WordVectors
from parsers.formats.conllu import format_conllu
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence, Token

torch = pytest.importorskip("torch", reason="training the neural parser needs the extra [neural]")

from parsers.builtin.biaffine.trainer import Trainer  # noqa: E402
from parsers.builtin.neural.network import Network  # noqa: E402
from parsers.builtin.neural.training import train  # noqa: E402

TINY = Options(epochs=4, layers=2, hidden=16, dropout=0.1, learning_rate=0.02)


def toy_treebank(size, seed=0):
    """A verb-final language with case endings, free order, and labels that are not UD's."""
    chance = random.Random(seed)

    def word(ending):
        return "".join(chance.choices("bdgklmnprt", k=2)) + ending

    sentences = []
    for _ in range(size):
        nouns = chance.sample([("ak", "SB"), ("um", "OA"), ("ei", "DA")], chance.randint(1, 3))
        rows = []
        for ending, label in nouns:
            if chance.random() < 0.4:
                rows.append((word("is"), "ADJ", len(rows) + 2, "NK"))
            rows.append((word(ending), "NOUN", None, label))
        rows.append((word("ot"), "VERB", 0, "TOP"))
        tokens = [
            Token(i, form, form, upos, head=len(rows) if head is None else head, deprel=label)
            for i, (form, upos, head, label) in enumerate(rows, 1)
        ]
        sentences.append(Sentence(tokens))
    return sentences


def analyses(sentences):
    return [(t.upos, t.head, t.deprel) for sentence in sentences for t in sentence]


def test_numpy_gives_the_scores_that_pytorch_gives():
    treebank = toy_treebank(60)
    words = sorted({word for sentence in treebank for word in sentence.words})
    vectors = WordVectors(words, np.random.default_rng(0).normal(size=(len(words), 5)).astype(np.float32))
    network = Network(treebank, TINY, vectors)
    model = Trainer(network, treebank, TINY).run()
    network.eval()
    with torch.no_grad():
        for name, weight in network.named_parameters():
            if name in model.arrays:
                weight.copy_(torch.from_numpy(model.arrays[name]))
    batch = sorted([*treebank[:4], *toy_treebank(4, seed=1)], key=len, reverse=True)
    lengths = list(map(len, batch))
    heads = [torch.tensor(sentence.heads) for sentence in batch]
    pad = torch.nn.utils.rnn.pad_sequence
    with torch.no_grad():
        states = network.read(
            [sentence.words for sentence in batch], torch.zeros(len(batch), dtype=torch.bool)
        )
        tags, labels = network.tag(states), network.label_scores(states, pad(heads))
        arcs = network.arc_scores(states, torch.tensor(lengths)).log_softmax(-1)

    def unpadded(scores):
        return np.concatenate([scores[:length, column] for column, length in enumerate(lengths)])

    scorer = Scorer(model)
    ours = scorer.read([word for sentence in batch for word in sentence.words], lengths)
    offsets = np.array([t.head and t.head - t.id for sentence in batch for t in sentence])
    assert scorer.tag_scores(ours) == pytest.approx(unpadded(tags), abs=5e-3)
    assert scorer.label_scores(scorer.label_roles(ours), offsets) == pytest.approx(unpadded(labels), abs=5e-3)
    probabilities = np.exp(scorer.arc_scores(ours, np.cumsum([0, *lengths])))
    assert probabilities == pytest.approx(unpadded(arcs.exp()), abs=2e-3)


def test_it_learns_a_language_from_spelling_alone():
    parser = NeuralParser(train(toy_treebank(400), replace(TINY, epochs=5)))
    unseen = toy_treebank(50, seed=1)
    right = [a == b for a, b in zip(analyses(parser.parse_words(unseen)), analyses(unseen), strict=True)]
    assert np.mean(right) > 0.95


def test_training_leaves_the_arithmetic_of_the_process_as_it_was():
    train(toy_treebank(20), replace(TINY, epochs=1))
    assert sys.float_info.min / 2 > 0


def test_a_resumed_run_ends_as_an_unbroken_one(tmp_path):
    treebank, checkpoint = toy_treebank(60), tmp_path / "state"

    def power_cut(epoch):
        if epoch == 2:
            raise KeyboardInterrupt
        return (), ()

    with pytest.raises(KeyboardInterrupt):
        train(treebank, TINY, checkpoint=checkpoint, extra_trees=power_cut)
    epochs = []
    resumed = train(treebank, TINY, None, checkpoint, lambda epoch: epochs.append(epoch) or ((), ()))
    assert epochs == [2, 3]
    for name, array in train(treebank, TINY).arrays.items():
        assert np.array_equal(array, resumed.arrays[name]), name
    with pytest.raises(RteError, match="other data or options"):
        train(treebank[1:], TINY, checkpoint=checkpoint)


@pytest.mark.parametrize("content", [b"", b"my notes\n"])
def test_another_file_is_not_taken_for_a_checkpoint(tmp_path, content):
    notes = tmp_path / "notes"
    notes.write_bytes(content)
    with pytest.raises(RteError, match="not a checkpoint"):
        train(toy_treebank(5), TINY, checkpoint=notes)
    assert notes.read_bytes() == content


def test_train_command_makes_a_model_that_scores_in_the_treebanks_own_labels(cli, tmp_path):
    treebank, vectors, model = tmp_path / "toy.conllu", tmp_path / "toy.vec", tmp_path / "model"
    treebank.write_text("".join(map(format_conllu, toy_treebank(400))))
    vectors.write_text("2 3\nbdak 0.1 0.2 0.3\nbdot 1 2 3\n")
    options = ["--epochs", 12, "--layers", 1, "--hidden", 16, "--dropout", 0, "--vectors", vectors]
    assert cli("train", "neural", treebank, "--out", model, *options).status == 0
    scored = cli("score", treebank, "--parser", f"neural:{model}", "--json")
    assert json.loads(scored.out)["results"][0]["las"] > 0.9
