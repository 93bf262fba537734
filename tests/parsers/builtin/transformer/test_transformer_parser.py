import json
import shutil
import sys
from dataclasses import replace
from itertools import count

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from parsers.builtin import load_builtin
from parsers.builtin.transformer.options import Options
from parsers.formats.conllu import read_conllu
from parsers.learning.model_files import load_model, save_model
from parsers.learning.trees import tree_fault
from parsers.runtime.errors import RteError
from parsers.runtime.locations import SHIPPED_MODELS
from parsers.sentence import Sentence
from rte.evaluation.intrinsic.scoring import score_sentences
from tests.toy_language import accuracy, toy_treebank, write_treebank

pytest.importorskip("transformers", reason="needs the extra [transformer]")

import torch

from parsers.builtin.biaffine import trainer
from parsers.builtin.biaffine.targets import Targets
from parsers.builtin.transformer.adapters import AdaptedLinear
from parsers.builtin.transformer.encoder import windows
from parsers.builtin.transformer.inference import Scorer
from parsers.builtin.transformer.network import Network
from parsers.builtin.transformer.source import EncoderSource
from parsers.builtin.transformer.training import train
from tests.tiny_encoder import WINDOW, write_encoder

TINY = Options(epochs=6, rank=4, learning_rate=0.01)


@pytest.fixture(scope="module")
def encoder(tmp_path_factory):
    return write_encoder(tmp_path_factory.mktemp("encoder"))


@pytest.fixture(scope="module")
def source(encoder):
    return EncoderSource.named(str(encoder))


@pytest.fixture(scope="module")
def folder(tmp_path_factory, source):
    folder = tmp_path_factory.mktemp("trained") / "model"
    save_model(train(toy_treebank(400), source, TINY), folder)
    return folder


@pytest.fixture(scope="module")
def parser(folder):
    return load_builtin("transformer", folder)


def test_it_learns_a_language_and_stores_no_frozen_weight(parser, folder):
    unseen = toy_treebank(50, seed=1)
    assert accuracy(unseen, parser.parse_words(unseen)) > 0.95
    stored = [name for name in load_model(folder, "transformer").arrays if name.startswith("encoder.")]
    assert {name.rpartition(".")[2] for name in stored} == {"down", "up"}


def test_an_adapter_has_the_gradients_of_the_sum_that_it_stands_for():
    frozen = torch.nn.Linear(5, 3).double().requires_grad_(False)
    adapted = AdaptedLinear(frozen, 2).double()
    torch.nn.init.normal_(adapted.up)
    inputs = torch.randn(2, 4, 5, dtype=torch.double, requires_grad=True)
    plain = inputs @ (frozen.weight + adapted.up @ adapted.down).T + frozen.bias
    leaves = inputs, adapted.down, adapted.up
    ours, expected = (torch.autograd.grad(out.square().sum(), leaves) for out in (adapted(inputs), plain))
    assert all(map(torch.allclose, ours, expected))


@pytest.mark.parametrize(("exact", "tolerance"), [(True, 1e-4), (False, 0.05)])
def test_parsing_computes_the_states_that_training_does(folder, source, exact, tolerance):
    model = load_model(folder, "transformer")
    network = Network(source, Targets.from_settings(model.settings), TINY).eval()
    network.load_state_dict({name: torch.tensor(array) for name, array in model.arrays.items()}, strict=False)
    sentences = [sentence.words for sentence in toy_treebank(9, seed=2)] + [["talo", "unheard"] * WINDOW]
    with torch.no_grad():
        expected = np.concatenate([network.read([words], torch.tensor([False]))[:, 0] for words in sentences])
    states = Scorer(model, exact).read(
        [word for words in sentences for word in words], [*map(len, sentences)]
    )
    assert np.linalg.norm(states - expected) < tolerance * np.linalg.norm(expected)


@given(st.integers(0, 300), st.integers(1, 40))
def test_windows_keep_each_piece_once_and_in_context(length, size):
    found = list(windows(length, size))
    assert [piece for window in found for piece in window.kept] == list(range(length))
    for start, end, kept in found:
        assert end - start == min(size, length)
        assert start <= max(0, kept.start - size // 4)
        assert end >= min(length, kept.stop + size // 4)


@pytest.mark.parametrize(
    "words",
    [
        ["suur", "talo", "kivinu", "näkedi"] * 150,
        ["talo", "abcdefghij" * 9, "viedi"],
        ["\u200b", "talo", "\ufffd", "\x00"],
        ["[SEP]", "[PAD]"],
    ],
    ids=["longer than the window", "many pieces", "no piece", "special tokens"],
)
def test_awkward_sentences_are_parsed_whole(parser, words, caplog):
    [parse] = parser.parse_words([Sentence.from_words(words)])
    assert parse.words == words
    assert tree_fault(parse.heads) is None
    assert all(0 <= share <= 1 for share in parse.confidences)
    assert not caplog.records


def test_k_best_trees_differ(parser):
    [[ranked]] = parser.parse_k_best(["Suur talo kivinu näkedi"], 4)
    assert len({tuple(parse.heads) for parse in ranked}) == 4


def test_a_run_stopped_within_an_epoch_ends_as_an_unbroken_one(source, tmp_path, monkeypatch):
    treebank, options, checkpoint = toy_treebank(100), replace(TINY, epochs=2), tmp_path / "state"
    unbroken, read, steps = train(treebank, source, options), Network.read, count(1)

    def read_until_the_power_fails(*arguments):
        if next(steps) == 4:
            raise KeyboardInterrupt
        return read(*arguments)

    monkeypatch.setattr(trainer, "_SECONDS_BETWEEN_CHECKPOINTS", 0)
    monkeypatch.setattr(Network, "read", read_until_the_power_fails)
    with pytest.raises(KeyboardInterrupt):
        train(treebank, source, options, checkpoint)
    assert torch.load(checkpoint)["batches"] == 3
    for name, array in train(treebank, source, options, checkpoint).arrays.items():
        assert np.array_equal(array, unbroken.arrays[name]), name


def test_an_encoder_that_has_moved_is_named_anew_and_no_other_will_do(folder, encoder, tmp_path, monkeypatch):
    model = load_model(folder, "transformer")
    model.settings["encoder"]["name"] = str(tmp_path / "gone")
    with pytest.raises(RteError, match="Set RTE_ENCODER"):
        Scorer(model)
    monkeypatch.setenv("RTE_ENCODER", str(encoder))
    assert Scorer(model).read(["talo"], [1]).shape == (1, 32)
    monkeypatch.setenv("RTE_ENCODER", str(write_encoder(tmp_path / "other", seed=1)))
    with pytest.raises(RteError, match="not the encoder that the model was trained on"):
        Scorer(model)


@pytest.mark.parametrize(
    ("pattern", "message"),
    [("config.json", "no config.json"), ("*.safetensors", "cannot be loaded"), ("tokenizer*", "tokeniser")],
)
def test_a_copy_that_lacks_a_file_is_refused(source, encoder, tmp_path, pattern, message):
    shutil.copytree(encoder, tmp_path / "copy", ignore=shutil.ignore_patterns(pattern))
    with pytest.raises(RteError, match=message):
        source.load(str(tmp_path / "copy"))


def test_the_train_command_makes_a_model_that_reads_raw_text(cli, encoder, tmp_path):
    treebank, model = write_treebank(tmp_path / "toy.conllu", toy_treebank(400)), tmp_path / "model"
    command = ["train", "transformer", treebank, "--encoder", encoder, "--out", model]
    assert "Name cpu" in cli(*command, "--device", "cuda:99").err
    assert "only 2 layers" in cli(*command, "--layers", 3).err
    assert cli(*command, "--epochs", 6, "--layers", 1, "--rank", 4, "--learning-rate", 0.01).status == 0
    scored = cli("score", treebank, "--raw", "--parser", f"transformer:{model}", "--json")
    assert json.loads(scored.out)["results"][0]["las"] > 0.9


def test_without_the_extra_each_command_says_what_to_install(cli, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "transformers", None)
    listed = {entry["spec"]: entry for entry in json.loads(cli("parsers", "--json").out)["parsers"]}
    assert "[transformer]" in listed["transformer"]["needs"]
    treebank = write_treebank(tmp_path / "toy.conllu", toy_treebank(2))
    for outcome in (
        cli("check", "Ann sang.", "Ann left.", "--parser", "transformer"),
        cli("train", "transformer", treebank, "--out", tmp_path / "model"),
    ):
        assert (outcome.status, "[transformer]" in outcome.err) == (2, True)


def test_the_shipped_model_on_the_real_encoder(data):
    assert sum(path.stat().st_size for path in (SHIPPED_MODELS / "transformer").iterdir()) <= 12_000_000
    gold = list(read_conllu(data / "treebanks" / "en_ewt-dev.conllu"))[::10]
    scores = score_sentences(gold, load_builtin("transformer").parse_words(gold))
    assert scores["las"] > 0.91
    assert scores["upos"] > 0.97
