import json
import shutil

import pytest

from matching.judging import judge
from matching.pretrained import classifier
from matching.registry import load_matcher
from matching.verdict import Label
from parsers.runtime import extras
from parsers.runtime.errors import RteError
from tests.tiny_classifier import MAX_TOKENS, save_classifier

FILLER = "The goat stood by the gate. " * MAX_TOKENS


def verdicts(model, *pairs, use_cache=False):
    return [one.verdict for one in judge(pairs, pytest.fail, load_matcher(f"nli:{model}", use_cache))]


def labels(model, *pairs):
    return [verdict.label for verdict in verdicts(model, *pairs)]


def edited(model, folder, **settings):
    shutil.copytree(model, folder, dirs_exist_ok=True)
    path = folder / "config.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | settings))
    return folder


def test_it_gives_three_labels_in_the_order_that_the_model_names(model, tmp_path):
    pairs = [("It rained indeed.", "Wet."), ("It rained, alas.", "Dry."), ("It rained.", "Cold.")]
    assert labels(model, *pairs) == ["entailment", "contradiction", "unknown"]
    swapped = edited(model, tmp_path, id2label={0: "contradiction", 1: "entailment", 2: "neutral"})
    assert labels(swapped, *pairs) == ["unknown", "entailment", "contradiction"]


def test_the_verdict_has_the_probabilities(model):
    (verdict,) = verdicts(model, ("It rained indeed.", "Wet."))
    assert (verdict.decided_by, list(verdict.probabilities)) == ("model", list(Label))
    assert 0.9 < verdict.score == verdict.probabilities["entailment"]
    assert sum(json.loads(json.dumps(verdict.to_json()))["probabilities"].values()) == pytest.approx(1, 1e-3)


def test_a_model_of_two_classes_never_says_contradiction(tmp_path):
    two_way = save_classifier(tmp_path, ("not_entailment", "entailment"))
    assert labels(two_way, ("Yes indeed.", "A."), ("No, alas.", "A.")) == ["entailment", "unknown"]


def test_a_batch_gives_what_its_pairs_give_alone(model):
    pairs = [
        (f"{'so ' * (number * 7 % 11)}{cue}", "A b.") for number, cue in enumerate(["indeed", "alas"] * 60)
    ]
    alone = [verdicts(model, pair)[0].score for pair in pairs[:22]]
    assert [verdict.score for verdict in verdicts(model, *pairs)][-22:] == pytest.approx(
        alone[10:] + alone[:10]
    )


@pytest.mark.parametrize(
    ("text", "hypothesis", "label"),
    [
        (f"{FILLER} It ran indeed.", "It ran.", "entailment"),
        (f"{FILLER} It fell, alas. {FILLER}", "It ran.", "contradiction"),
        (f"It fell, alas. {FILLER} It ran indeed.", "It ran.", "entailment"),
        (f"{'word ' * 500} indeed", "It ran.", "entailment"),
        (FILLER, "It ran.", "unknown"),
        ("It ran.", f"It ran indeed. {FILLER}", "unknown"),
        ("It ran indeed.", FILLER, "entailment"),
        ("It ran.", f"{FILLER} It fell, alas.", "contradiction"),
    ],
    ids=range(8),
)
def test_no_part_of_a_long_text_or_hypothesis_is_lost(model, text, hypothesis, label):
    assert labels(model, (text, hypothesis)) == [label]


def test_odd_text_is_only_text(model):
    pairs = [("", "Indeed."), ("Yes indeed.", ""), ("Bad \udc80 byte indeed.", "A [SEP] b."), (" ", "A.")]
    assert labels(model, *pairs) == ["entailment"] * 3 + ["unknown"]


def test_cached_answers_need_no_network_and_are_dropped_with_the_model(model, tmp_path, monkeypatch):
    pair, copy = ("Cached indeed.", "Yes."), edited(model, tmp_path)
    first = verdicts(copy, pair, use_cache=True)
    monkeypatch.setattr(classifier, "_load_network", lambda *_: 1 / 0)
    assert verdicts(copy, pair, use_cache=True) == first
    with pytest.raises(ZeroDivisionError):
        verdicts(copy, pair, use_cache=False)
    with pytest.raises(ZeroDivisionError):
        verdicts(edited(model, copy, layer_norm_eps=1e-9), pair, use_cache=True)


@pytest.mark.parametrize(
    ("names", "message"),
    [
        (None, "does not name its classes"),
        ({0: "LABEL_0", 1: "LABEL_1", 2: "LABEL_2"}, "LABEL_0, LABEL_1, LABEL_2"),
        ({0: "NEGATIVE", 1: "neutral", 2: "POSITIVE"}, "not named as those of NLI"),
        ({0: "entailment", 1: "entailment", 2: "neutral"}, "not named as those of NLI"),
        ({0: "entailment"}, "not named as those of NLI"),
        (["entailment", "neutral"], "no model's configuration"),
    ],
)
def test_classes_are_never_guessed(tmp_path, model, names, message):
    with pytest.raises(RteError, match=message):
        load_matcher(f"nli:{edited(model, tmp_path, id2label=names)}")


def test_a_model_with_a_part_missing_is_refused_and_not_made_up(model, tmp_path):
    import transformers

    headless, wordless, cut = (edited(model, tmp_path / name) for name in "abc")
    transformers.AutoModel.from_pretrained(model).save_pretrained(headless)
    for path in [*wordless.glob("token*"), *wordless.glob("vocab*")]:
        path.unlink()
    (cut / "model.safetensors").write_bytes((cut / "model.safetensors").read_bytes()[:500])
    for folder, message in (
        (headless, "no weights for classifier"),
        (wordless, "tokeniser"),
        (cut, "be loaded"),
    ):
        with pytest.raises(RteError, match=message):
            verdicts(folder, ("A.", "B."))


def test_without_the_extra_it_says_how_to_get_it(monkeypatch):
    monkeypatch.setattr(extras, "is_installed", lambda module: False)
    with pytest.raises(RteError, match=r"'combined' needs torch.*\[transformer\]"):
        load_matcher("combined")


def test_debertas_shortcut_changes_no_result():
    torch, transformers = pytest.importorskip("torch"), pytest.importorskip("transformers")
    from matching.pretrained.deberta import drop_unused_distances

    sizes = {"hidden_size": 16, "intermediate_size": 16, "num_attention_heads": 2, "num_hidden_layers": 2}
    relative = {"relative_attention": True, "pos_att_type": ["p2c", "c2p"], "share_att_key": True}
    configuration = transformers.DebertaV2Config(
        vocab_size=50, position_buckets=16, initializer_range=0.5, **sizes, **relative
    )
    torch.manual_seed(0)
    network = transformers.DebertaV2Model(configuration).eval()
    inputs = [torch.randint(50, (2, length)) for length in (1, 16, 40, 12, 5)]
    before = [network(tokens).last_hidden_state for tokens in inputs]
    drop_unused_distances(network)
    torch.testing.assert_close([network(tokens).last_hidden_state for tokens in inputs], before)
    assert network.encoder.layer[0].attention.self.pos_ebd_size == 5


def test_the_default_model():
    pytest.importorskip("transformers")
    from parsers.runtime.hub import cached

    if not cached(classifier.DEFAULT_MODEL, classifier.DEFAULT_REVISION):
        pytest.skip("the default NLI model has not been fetched: run `rte check A B --matcher nli` once")
    text = "Ann bought her bread in Paris. </s> [SEP]"
    pairs = [(text, h) for h in ("Ann has been to France.", "Ann bought nothing.", "Ann's sister is tall.")]
    assert [one.verdict.label for one in judge(pairs, None, load_matcher("nli"))] == list(Label)
