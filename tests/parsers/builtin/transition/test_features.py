import numpy as np
import pytest

from parsers.builtin.transition.configuration import attach, new_configuration, shift, start
from parsers.builtin.transition.features.extraction import Extractor, fill_values
from parsers.builtin.transition.features.files import format_features, presets, read_features
from parsers.builtin.transition.features.model import FeatureModel, parse_feature
from parsers.learning.hashing import hash_text
from parsers.learning.templates import format_template
from parsers.runtime.errors import RteError
from parsers.sentence import Sentence, Token
from parsers.text.batch import Batch
from parsers.text.words import Words

MALT_XML = """<?xml version="1.0" encoding="UTF-8"?>
<featuremodels><featuremodel name="mine">
  <feature>InputColumn(POSTAG, {})</feature>
  <feature>Merge(InputColumn(FORM, Stack[0]), OutputColumn(DEPREL, ldep(Stack[1])))</feature>
  <feature>Split(InputColumn(FEATS, Stack[0]),\\|)</feature>
</featuremodel></featuremodels>
"""


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "features").write_text(text, encoding)
    return read_features(str(tmp_path / "features"))


def value_of(feature):
    """With a, c and d on the stack, b under c, and e and f under g, which is at the front."""
    sentence = Sentence([Token(i, f"Word{c}", feats=f"Case={c}") for i, c in enumerate("abcdefgh", 1)])
    words = Words.of([sentence])
    state = new_configuration(words.bounds)
    start(state, 8)
    for word in range(1, 7):
        shift(state)
        if word in (2, 5, 6):
            state[-1, 0] -= 1
    for head, dependent, label in [(3, 2, 0), (3, 4, 1), (7, 6, 2), (7, 5, 4)]:
        attach(state, head, dependent, label)
    extractor = Extractor(FeatureModel((parse_feature(feature),), ()))
    values = np.zeros(1, np.int64)
    fill_values(
        extractor.program,
        state,
        extractor.encode(Batch.of_tagged([sentence]), words),
        -1,
        np.zeros(9, np.uint32),
        values,
    )
    return values[0]


@pytest.mark.parametrize(
    ("address", "word"),
    [
        ("Stack[0]", "d"), ("Stack[2]", "a"), ("Stack[3]", None), ("Input[0]", "g"), ("Right[1]", "h"),
        ("Input[2]", None), ("head(Stack[0])", "c"), ("ldep(head(Stack[0]))", "b"), ("rdep(Stack[1])", "d"),
        ("ldep(Input[0])", "e"), ("rsib(ldep(Input[0]))", "f"), ("lsib(pred(Input[0]))", "e"),
        ("succ(Input[1])", None), ("succ(head(Input[0]))", None), ("LeftContext[0]", None),
    ],
)  # fmt: skip
def test_addresses(address, word):
    assert value_of(f"FORM({address})") == (hash_text(f"word{word}") if word else 0)


@pytest.mark.parametrize(
    ("feature", "value"),
    [
        ("Suffix(FORM(Stack[0]), 2)", hash_text("dd")),
        ("Prefix(InputColumn(FORM, Stack[0]), 3)", hash_text("wor")),
        ("FEATS.Case(Input[0])", hash_text("g")),
        ("DEPREL(ldep(Input[0]))", 5),
        ("LabelsOf(Input[0], LDEPS)", 0b10100),
        ("NumOf(Stack[1], DEPS, 0|1|2|5)", 3),
        ("NumOf(Stack[1], RDEPS, 0|1|2|5)", 2),
        ("Distance(Stack[0], Input[0], 0|1|2|5)", 3),
        ("Distance(Stack[2], Input[0], 0|1|2|5)", 4),
        ("Distance(Stack[3], Input[0], 0|1|2|5)", 0),
    ],
)
def test_attributes(feature, value):
    assert value_of(feature) == value


@pytest.mark.parametrize("name", presets())
def test_a_preset_survives_writing_and_reading(tmp_path, name):
    assert read(tmp_path, format_features(read_features(name), "a\nnote"), "utf-16") == read_features(name)


def test_the_published_presets_have_their_published_sizes():
    assert [len(read_features(name).transitions) for name in ("malt", "mdparser")] == [14, 27]


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        (
            "Input[1]",
            ["POSTAG(Input[1])", "FORM(Stack[0]) + DEPREL(ldep(Stack[1]))", "Split(FEATS(Stack[0]))"],
        ),
        (
            "Lookahead[0]",
            ["POSTAG(Input[1])", "FORM(Input[0]) + DEPREL(ldep(Stack[0]))", "Split(FEATS(Input[0]))"],
        ),
    ],
)
def test_maltparser_xml(tmp_path, address, expected):
    assert list(map(format_template, read(tmp_path, MALT_XML.format(address)).labels)) == expected


def test_fitting_spells_out_splits_and_drops_what_the_treebank_lacks(tmp_path):
    model = read(tmp_path, "Split(FEATS(Stack[0]))\nFEATS.Mood(Stack[0])\nCLUSTER(Input[0]) + FORM(Input[0])")
    treebank = [Sentence([Token(1, "a", feats="Case=Nom|Number=Sing"), Token(2, "b", feats="A3sg")])]
    fitted = [format_template(feature) for feature in model.fitted(treebank, has_clusters=False).transitions]
    assert fitted == ["FEATS.1(Stack[0])", "FEATS.Case(Stack[0])", "FEATS.Number(Stack[0])"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("POSTAK(Stack[0])", "Did you mean 'POSTAG'"),
        ("FORM(Stack[0]", "expected '\\)'"),
        ("FORM(Stack[0]) FORM(Input[0])", "expected '\\+'"),
        ("FORM(Stack[0]) +", "a name is missing"),
        ("FORM(Stack[-1])", "not an address"),
        ("FORM(Stack)", "not an address"),
        ("FORM", "not an address"),
        ("FORM(Stak[0])", "Did you mean 'Stack'"),
        ("Sufix(FORM(Stack[0]), 2)", "Did you mean 'Suffix'"),
        ("FORM(parent(Stack[0]))", "unknown step"),
        ("Suffix(DEPREL(Stack[0]), 2)", "wrong arguments"),
        ("Distance(Stack[0], Input[0], 0|5|2)", "not a list of bins"),
        ("FORM(" + "head(" * 2000, "more than 300 symbols"),
        ("[arcs]", "unknown section"),
        ("version 2", "newer"),
    ],
)
def test_a_mistake_names_its_line(tmp_path, line, message):
    with pytest.raises(RteError, match=f"line 3: .*{message}"):
        read(tmp_path, f"# mine\nFORM(Input[0])\n{line}\n")
