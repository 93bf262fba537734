"""The adapter against Stanza's own `Pipeline` and `Document`. Toy processors stand in for its models."""

import json

import pytest

from parsers.analysis import analyse, analyse_words
from parsers.external.libraries import as_adapter
from parsers.external.results import as_sentences
from parsers.registry import load_parser
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence

stanza = pytest.importorskip("stanza", reason="Stanza is in the extra [stanza]")

PROCESSORS = ("tokenize", "pos", "lemma", "depparse")


def tokenised(document):
    sentences = [part.split() for part in getattr(document, "text", document).split("|")]
    rows = [[{"id": i, "text": word} for i, word in enumerate(words, 1)] for words in sentences]
    return stanza.Document(rows)


def annotated(document):
    for word in document.iter_words():
        word.lemma, word.upos, word.xpos = word.text.lower(), "NOUN", "NN"
        word.head, word.deprel = (1, "obj") if word.id > 1 else (0, "root")
    return document


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Laid out as `stanza.download` does it."""
    from stanza.pipeline.processor import ProcessorVariant, register_processor_variant

    for name in PROCESSORS:

        @register_processor_variant(name, "toy")
        class Toy(ProcessorVariant):
            OVERRIDE = True
            process = staticmethod(tokenised if name == "tokenize" else annotated)

            def __init__(self, config):
                pass

    folder = tmp_path_factory.mktemp("stanza")
    (folder / "en" / "depparse").mkdir(parents=True)
    english = {"tokenize": {}, "packages": {"default": dict.fromkeys(PROCESSORS, "toy")}}
    (folder / "resources.json").write_text(json.dumps({"en": english}))
    return folder


@pytest.fixture(autouse=True)
def no_downloads(monkeypatch):
    for name in ("download_resources_json", "download_models"):
        monkeypatch.setattr(f"stanza.pipeline.core.{name}", lambda *_, **__: pytest.fail("it downloads"))


@pytest.mark.parametrize("spec", ["{}", "{}/en", "en"])
def test_a_language_or_a_folder_parses_texts_and_given_words(folder, spec, monkeypatch):
    monkeypatch.setattr("stanza.resources.common.DEFAULT_MODEL_DIR", str(folder))
    parser = load_parser(f"stanza:{spec.format(folder)}")
    first, second = analyse(parser.adapter, ["Eat\npeas | Go", "Sleep"])
    assert [[s.heads for s in a.sentences] for a in (first, second)] == [[[0, 1], [0]], [[0]]]
    (given,) = analyse_words(parser.adapter, [Sentence.from_words(["Visit", "New York", "|"])])
    assert (given.sentences[0].heads, given.defects.notes(), bool(parser.fingerprint)) == (
        [0, 1, 1],
        [],
        True,
    )


def test_a_pipeline_object_serves_as_a_parser_if_it_parses(folder):
    def pipeline(processors):
        return stanza.Pipeline("en", str(folder), processors=processors, download_method=None, verbose=False)

    assert analyse(as_adapter(pipeline(",".join(PROCESSORS))), ["Eat peas"])[0].sentences[0].heads == [0, 1]
    with pytest.raises(RteError, match="no dependency parser"):
        as_adapter(pipeline("tokenize"))


def test_a_document_keeps_its_multiword_tokens_and_may_lack_columns():
    rows = [
        {"id": (1, 2), "text": "Don't"},
        {
            "id": 1,
            "text": "Do",
            "lemma": "do",
            "upos": "AUX",
            "feats": "Mood=Imp",
            "head": 3,
            "deprel": "aux",
        },
        {"id": 2, "text": "n't", "head": 3, "deprel": "advmod"},
        {"id": 3, "text": "go", "head": 0, "deprel": "root"},
    ]
    (sentence,) = as_sentences(stanza.Document([rows]))
    assert [(t.lemma, t.feats, t.head) for t in sentence][:2] == [("do", "Mood=Imp", 3), ("_", "_", 3)]
    assert [(span.first, span.last, span.form) for span in sentence.multiword_tokens] == [(1, 2, "Don't")]
    assert as_sentences(stanza.Document([], text="")) == []


def test_a_missing_model_is_refused_with_the_command_that_fetches_it(tmp_path, monkeypatch):
    monkeypatch.setattr("stanza.resources.common.DEFAULT_MODEL_DIR", str(tmp_path))
    with pytest.raises(RteError, match=r"stanza.download\('en'"):
        load_parser("stanza:en")
    with pytest.raises(RteError, match=r"no resources\.json"):
        load_parser(f"stanza:{tmp_path}")
