import json

import pytest

from parsers.runtime.errors import RteError

FELL = {"premise": "It fell down.", "hypothesis": "It fell.", "label": "yes"}
ROSE = {"premise": "It fell down.", "hypothesis": "It rose.", "label": "no"}
BOTH = [("It fell down.", "It fell.", True), ("It fell down.", "It rose.", False)]
GERMAN = {"premise": "Es fiel um.", "hypothesis": "Es fiel.", "label": "no"}


@pytest.fixture
def read(opened):
    return lambda value, **options: [
        (pair.text, pair.hypothesis, pair.gold) for pair in opened(json.dumps(value), **options)
    ]


@pytest.mark.parametrize(
    "value",
    [
        FELL | {"premise": ["It", "fell", "down."], "hypothesis": ["It", "fell."]},
        FELL | {"premise": {"de": "Es fiel um.", "en-GB": "It fell down."}},
        FELL | {"premise": {"text": "It fell down.", "tokens": ["x"]}, "hypothesis": {"text": "It fell."}},
        FELL | {"hypothesis": {"language": ["de", "en"], "translation": ["Es fiel.", "It fell."]}},
        FELL
        | {"hypothesis": [{"language": "de", "text": "Es fiel."}, {"language": "en", "text": "It fell."}]},
        {"de": GERMAN, "eng_Latn": FELL},
        {"de": GERMAN, "en": FELL},
        {"text": "A prompt.", "gold": "no", "label": "no", "sample": {"input": FELL}},
        {"label": "yes", "input": {"premise": "It fell down.", "hypothesis": "It fell."}},
        FELL | {"original": ROSE, "examples": [ROSE]},
        {"doc": FELL, "items": []},
        list(FELL.values()),
    ],
)
def test_one_pair(read, value):
    assert read(value) == BOTH[:1]


@pytest.mark.parametrize(
    "value",
    [
        {"a": FELL, "b": ROSE},
        {"left out": [ROSE], "pairs": [FELL, ROSE]},
        {"version": 2, "label": "mine", "test": [FELL, ROSE]},
        {"results": {"acc": 1}, "samples": {"rte": [{"doc": FELL}, {"doc": ROSE}]}},
        {"rows": [{"row_idx": 0, "row": FELL}, {"row_idx": 1, "row": ROSE}]},
        {"premise": "It fell down.", "hypotheses": ["It fell.", "It rose."], "labels": ["yes", "no"]},
        {
            "premise": "It fell down.",
            "hypotheses": [
                {"hypothesis": "It fell.", "label": "yes"},
                {"hypothesis": "It rose.", "label": "no"},
            ],
        },
        {
            "premise": [{"de": "Es fiel um.", "en": "It fell down."}] * 2,
            "hypothesis": [{"en": "It fell."}, {"en": "It rose."}],
            "label": [True, False],
        },
    ],
)
def test_several_pairs(read, value):
    assert read(value) == BOTH


@pytest.mark.parametrize("orient", ["columns", "index", "records", "split", "table", "values"])
def test_every_orientation_of_pandas(opened, orient):
    frame = pytest.importorskip("pandas").DataFrame([FELL, ROSE])
    assert [(pair.text, pair.hypothesis, pair.gold) for pair in opened(frame.to_json(orient=orient))] == BOTH


def test_unlabelled_columns_are_not_joined_into_one_pair(read):
    columns = {"premise": ["It fell down."] * 2, "hypothesis": ["It fell.", "It rose."]}
    assert read(columns) == [(text, hypothesis, None) for text, hypothesis, _ in BOTH]


def test_inner_fields_are_named_by_their_path(opened):
    log = json.dumps({"before": FELL, "after": ROSE, "meta": {"genre": "news"}})
    (pair,) = opened(log, columns={"text": "after.premise", "hypothesis": "after.hypothesis"})
    assert (pair.hypothesis, pair.tags["meta.genre"]) == ("It rose.", "news")


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ({"train": [FELL], "test": [ROSE]}, r"several places \(train, test\)"),
        ({"doc": FELL, "examples": [ROSE]}, "several places"),
        ({"data": [{"story": "It fell."}]}, r"fields \(story\)"),
        ({"before": FELL, "after": ROSE, "id": 1}, "found no text .*after.premise"),
        (FELL | {"premise": {"de": "Es fiel um."}}, "found no text .*premise.de"),
        ({"premise": ["It fell."], "hypothesis": ["It did.", "It rose."]}, "do not have the same rows"),
        ({"premise": ["It fell."] * 2, "hypothesis": ["It did.", None]}, "pair 2: the hypothesis is empty"),
        (FELL | {"premise": float("nan")}, "the text is empty"),
        (json.loads('{"a":' * 98 + json.dumps([FELL] * 500) + "}" * 98), "found no text"),
        (["It fell."], "is not a pair"),
        (FELL | {"extra": json.loads('{"a":' * 101 + "{}" + "}" * 101)}, "over 100 levels"),
    ],
)
def test_what_is_ambiguous_is_refused(read, value, words):
    with pytest.raises(RteError, match=words):
        read(value)
