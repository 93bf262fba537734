import json
from collections import Counter

import pytest

from parsers.runtime.errors import RteError
from rte.corpora import read_pairs
from rte.generation.qasrl.annotations import read_annotations
from rte.generation.qasrl.pairs import make_pairs
from rte.generation.qasrl.statements import statement_of
from tests.qasrl_files import qasrl_files

GOATS = "The farmer , who owns the goats , sold a barn to Ivo Reyes ."
OWNS = [("owns", "who||||owns|something||", "The farmer"), ("owns", "what|does|someone||own|||", "the goats")]


@pytest.fixture
def annotated(tmp_path):
    def read(tokens, questions, change=str):
        for name, content in zip(("gold.csv", "full.csv"), qasrl_files({tokens: questions}), strict=True):
            (tmp_path / name).write_bytes(change(content).encode())
        return read_annotations(tmp_path / "gold.csv", tmp_path / "full.csv")

    return read


@pytest.mark.parametrize(
    ("tokens", "verb", "question", "answer", "expected"),
    [
        (
            GOATS,
            "sold",
            "who||||sold|something||",
            "The farmer , who owns the goats",
            "the farmer sold something",
        ),
        (GOATS, "sold", "what|did|someone||sell|||", "a barn", "someone sold a barn"),
        (
            GOATS,
            "sold",
            "who|did|someone||sell|something|to|",
            "to Ivo Reyes",
            "someone sold something to Ivo Reyes",
        ),
        (GOATS, "owns", "what|is|||owned|||", "the goats", "the goats are owned"),
        ("Ann saw him leave .", "leave", "who||||left|||", "him", "he left"),
        (
            "We slept in a tent .",
            "slept",
            "where|did|someone||sleep|||",
            "in a tent",
            "someone slept in a tent",
        ),
        (
            "We met President Ito .",
            "met",
            "who|did|someone||meet|||",
            "President",
            "someone met President Ito",
        ),
        (GOATS, "sold", "who|did|someone||sell|something|for|", "Ivo Reyes", None),  # not T's preposition
        (GOATS, "sold", "why|did|someone||sell|something||", "the goats", None),
        ("Ann did not sing .", "sing", "who||||sang|||", "Ann", None),
        ("Ann said it was cold .", "said", "what|did|someone||say|||", "it was cold", None),
        ("We like dried figs .", "dried", "what|was|||dried|||", "figs", None),
        ("We saw Williams fall .", "fall", "who|is|||falling|||", "Williams", None),  # one or several?
    ],
)
def test_a_question_and_its_answer_make_a_statement(annotated, tokens, verb, question, answer, expected):
    [sentence] = annotated(tokens, [(verb, question, answer)])
    statement = statement_of(sentence, sentence.questions[0])
    words = statement and statement.filled(statement.answer)
    assert (words and " ".join(words[:-1])) == expected


def test_a_no_has_an_answer_of_another_verb_only(annotated):
    pairs = make_pairs(annotated(GOATS, [("sold", "who||||sold|something||", "The farmer"), *OWNS]))
    assert [(pair["hypothesis"], pair["entailment"], pair["distance"]) for pair in pairs] == [
        ("The farmer sold something.", "YES", "6-10"),
        ("The goats sold something.", "NO", "1-2"),
    ]
    assert pairs[0]["text"] == "The farmer, who owns the goats, sold a barn to Ivo Reyes."


def test_a_passives_subject_is_a_wrong_agent(annotated):
    questions = [
        ("signed", "who||||signed|something||", "Ann"),
        ("signed", "what|was|||signed|||", "The bill"),
    ]
    pairs = make_pairs(annotated("The bill was signed by Ann .", questions))
    assert [(pair["hypothesis"], pair["entailment"]) for pair in pairs] == [
        ("Ann signed something.", "YES"),
        ("The bill signed something.", "NO"),
    ]


def test_a_name_is_no_wrong_answer_where_a_pronoun_may_stand_for_it(annotated):
    questions = [("said", "who||||said|something||", "Ann"), ("baked", "who||||baked|something||", "she")]
    assert make_pairs(annotated("Ann said she baked it .", questions)) == []


def test_files_as_people_save_them_read_the_same(annotated):
    assert annotated(GOATS, OWNS, lambda text: f"\ufeff{text}\r\n\r\n") == annotated(GOATS, OWNS)


@pytest.mark.parametrize(("old", "new", "line"), [("verb_idx", "verb_id", 1), (",s0,4,", ",s0,40,", 2)])
def test_a_damaged_file_is_located(annotated, old, new, line):
    with pytest.raises(RteError) as error:
        annotated(GOATS, OWNS, lambda text: text.replace(old, new))
    assert error.value.line == line


def test_the_development_pairs_are_balanced_and_beyond_word_overlap(cli, data):
    counts = Counter((pair.tags["role"], pair.gold) for pair in read_pairs("qasrl-dev"))
    assert counts.total() > 4000 and all(counts[role, True] == counts[role, False] for role, _ in counts)
    [overlap] = json.loads(cli("run", "qasrl-dev", "--matcher", "overlap", "--json").out)["results"]
    assert overlap["accuracy"] == pytest.approx(0.5, abs=0.01)
