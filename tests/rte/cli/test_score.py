import json

import pytest

from parsers.formats.conllu import format_conllu
from tests.trees import tree

GOLD = (
    "Ann/NNP/nsubj/ate ate=eat/VBD soup/NN/obj/ate with/IN/case/Bo Bo/NNP/obl/ate/Relevant=Yes ././punct/ate"
)
# One wrong label, one wrong attachment, and the full stop mistagged and misplaced.
SYSTEM = "Ann/NNP/nsubj/ate ate=eat/VBD soup/NN/iobj/ate with/IN/case/Bo Bo/NNP/nmod/soup ./NN/dep/Bo"


@pytest.fixture
def score(cli, tmp_path):
    """Scores one file's contents against another's, and gives the system's result."""

    def run(gold, system, *options):
        for name, content in (("gold", gold), ("system", system)):
            (tmp_path / name).write_text(content if "(" in content or "\t" in content else conllu(content))
        outcome = cli("score", tmp_path / "gold", "--system", tmp_path / "system", "--json", *options)
        return json.loads(outcome.out)["results"][0] if outcome.status == 0 else outcome

    return run


def conllu(*lines):
    return "".join(format_conllu(tree(line)) for line in lines)


def test_the_gold_tags_decide_what_is_punctuation(score):
    result = score(GOLD, SYSTEM)
    assert (result["uas"], result["las"], result["complete_match"]) == (4 / 6, 3 / 6, 0)
    result = score(GOLD, SYSTEM, "--no-punctuation")
    assert (result["uas"], result["las"], result["upos"]) == (4 / 5, 3 / 5, 1)


def test_breakdowns(score):
    names = ["label", "class", "distance", "length", "projectivity"]
    by = score(GOLD, SYSTEM, *(part for name in names for part in ("--by", name)))["by"]
    assert by["label"]["obj"] == {"words": 1, "uas": 1, "precision": 0, "recall": 0, "f1": 0}
    assert by["class"]["PROPN"]["f1"] == 0.5
    assert (by["distance"]["1"]["recall"], by["distance"]["1"]["precision"]) == (2 / 3, 2 / 4)
    assert by["length"]["1-10"]["words"] == by["projectivity"]["projective"]["words"] == 6


def test_crossing_arcs_are_counted_apart(score):
    crossing = "A/DT/det/man man/NN/nsubj/came came/VBD from/IN/case/Rome Rome/NNP/nmod/man"
    by = score(crossing, crossing.replace("nmod/man", "obl/came"), "--by", "projectivity")["by"]
    assert {name: (group["words"], group["uas"]) for name, group in by["projectivity"].items()} == {
        "projective": (4, 1),
        "non-projective": (1, 0),
    }


def test_relevant_words_by_relation_and_by_mark(score):
    assert score(GOLD, SYSTEM, "--relations", "nsubj,obj")["relevant"] == {"words": 2, "uas": 1, "las": 0.5}
    assert score(GOLD, SYSTEM, "--marked")["relevant"] == {"words": 1, "uas": 0, "las": 0}
    assert "Did you mean 'nsubj'" in score(GOLD, SYSTEM, "--relations", "subj").err


def test_relevant_words_by_the_verdicts_that_rest_on_them(score, tmp_path):
    pairs = tmp_path / "pete.tsv"
    pairs.write_text("text\thypothesis\tlabel\nAnn ate soup with Bo.\tAnn ate.\tYES\n")
    hypothesis = "Ann/NNP/nsubj/ate ate=eat/VBD ././punct/ate"
    result = score(conllu(GOLD, hypothesis), conllu(SYSTEM, hypothesis), "--pairs", pairs)
    assert result["relevant"] == {"words": 2, "uas": 1, "las": 1}


def test_generated_entailments(score):
    result = score(GOLD, GOLD.replace("obl/ate", "nmod/soup"), "--entailments")
    assert result["entailments"] == pytest.approx({"precision": 2 / 3, "recall": 2 / 3, "f1": 2 / 3})


def test_brackets_follow_evalb(score):
    gold = """(TOP (S (NP-SBJ-1 (NP (NNS Cats))) (VP (VBD gave) (PRT (RP up)) (NP (-NONE- *-1))
        (NP (JJ raw) (NN fish))) (. .)))"""
    system = "(ROOT (S (NP (NNS Cats)) (VP (VBD gave) (ADVP (RB up)) (ADJP (JJ raw)) (NN fish) (. .))))"
    brackets = score(gold, system)["brackets"]
    assert (brackets["precision"], brackets["recall"], brackets["crossing"]) == (4 / 5, 4 / 6, 0)
    crossed = "(S (X (NNS Cats) (VBD gave)) (X (RP up) (JJ raw)) (NN fish) (. .))"
    assert score(gold, crossed)["brackets"]["crossing"] == 2


def test_a_word_mistagged_as_punctuation_does_not_lose_its_sentence(score, inputs):
    gold, system = ((inputs / f"punct-by-tag.{side}.ptb").read_text() for side in ("gold", "system"))
    brackets = score(gold, system)["brackets"]
    assert (brackets["precision"], brackets["recall"]) == (1, 3 / 4)


def test_a_failed_parse_counts_as_wrong(score):
    good = "(S (NP (PRP It)) (VP (VBZ works)))\n"
    result = score(good * 2, good + "(())\n")
    assert (result["las"], result["failures"], result["brackets"]["recall"]) == (0.5, 1, 0.5)


def test_an_empty_line_is_a_failed_parse(cli, inputs):
    gold, system = (inputs / f"failed-parse.{side}.ptb" for side in ("gold", "system"))
    (result,) = json.loads(cli("score", gold, "--system", system, "--json").out)["results"]
    assert (result["failures"], result["brackets"]["precision"], result["complete_match"]) == (1, 1, 2 / 3)
    assert "1 of 3 sentences were not parsed" in cli("score", gold, "--system", system).out


def test_what_the_parses_lack_is_said_beside_the_score(score):
    assert score(GOLD, SYSTEM)["notes"] == []
    gold = conllu("Ann/NNP/nsubj/ate ate/VBD it/PRP/obj/ate")
    rows = ["1 Ann _ _ _ _ 2 doer _ _", "2 ate eat VERB _ _ 0 root _ _", "3 it _ PRON _ _ 0 root _ _"]
    assert score(gold, "\n".join(rows).replace(" ", "\t"))["notes"] == [
        "1 of 1 sentences are not one tree",
        "1 of 3 words have no tag",
        "2 of 3 words have no lemma",
        "unknown labels, 1 in 3 words: 'doer'",
    ]


def test_tags_that_stood_in_are_said_beside_the_score(score):
    result = score("(S (NP (PRP It)) (VP (VBZ works)))", "(S (NP (XX It)) (VP (XX works)))")
    assert (result["las"], result["brackets"]["f1"]) == (1, 1)
    assert "2 of 2 words had no known tag" in result["notes"][0]


def test_a_sentence_over_the_limit_costs_only_itself(cli, tmp_path):
    long = "".join(f"{word}\tgo\tgo\tX\t_\t_\t{word - 1}\tdep\t_\t_\n" for word in range(1, 5002))
    (tmp_path / "gold").write_text(f"{long}\n{conllu(GOLD)}")
    outcome = cli("score", tmp_path / "gold", "--parser", "neural", "--json")
    (result,) = json.loads(outcome.out)["results"]
    assert (result["failures"], result["uas"] > 0) == (1, True)
    assert "over the limit of 5,000" in outcome.err


def test_ceilings_show_what_brackets_know_and_dependencies_do_not(cli, tmp_path):
    gold = tmp_path / "gold.mrg"
    gold.write_text(
        "(S (NP-SBJ (PRP We)) (VP (VBD sold) (NP (JJ ripe) (NP (NP (NNS figs)) (CC and) (NP (NNS plums))))))"
    )
    document = json.loads(cli("score", gold, "--system", gold, "--entailments", "--json").out)
    dependencies, *brackets = document["ceilings"]
    assert dependencies["recall"] < 1 == dependencies["precision"]
    assert [ceiling["f1"] for ceiling in brackets] == [1, 1]


@pytest.mark.parametrize("name", ["empty-node.conllu", "multiword-token.conllu", "root-label.conll"])
def test_a_file_is_perfect_against_itself(cli, inputs, name):
    assert "100.00  100.00  100.00" in cli("score", inputs / name, "--system", inputs / name).out


@pytest.mark.parametrize(
    ("system", "message"),
    [
        (
            conllu(GOLD, GOLD.replace("soup", "stew")),
            "line 9: the text is not the gold file's: here is 'stew'",
        ),
        (conllu(GOLD), "the end, after sentence 1, where the gold file (line 9) has 'Ann'"),
    ],
)
def test_files_that_do_not_line_up(score, system, message):
    outcome = score(conllu(GOLD, GOLD), system)
    assert outcome.status == 2
    assert message in outcome.err


def test_a_gold_sentence_must_have_heads(score):
    assert "word 1 has no head" in score("1\tHi\t_\t_\t_\t_\t_\t_\t_\t_\n", "Hi/NN").err


@pytest.mark.parametrize("options", [[], ["--raw"]])
def test_a_parser_never_sees_the_gold_trees(cli, tmp_path, options):
    right = "The/DT/det/dog dog/NN/nsubj/barked barked/VBD ././punct/barked"
    (tmp_path / "gold").write_text(conllu(right, right.replace("nsubj", "obj")))
    outcome = cli("score", tmp_path / "gold", "--parser", "neural", "--json", *options)
    assert json.loads(outcome.out)["results"][0]["las"] == 7 / 8


def test_an_outside_parser_that_fails_on_a_sentence(cli, tmp_path):
    (tmp_path / "gold").write_text(conllu(GOLD, "Hello/NN there/RB/advmod/Hello"))
    (tmp_path / "some").write_text(conllu(GOLD))
    outcome = cli("score", tmp_path / "gold", "--parser", f"file:{tmp_path / 'some'}", "--json")
    assert json.loads(outcome.out)["results"][0]["las"] == 6 / 8
    assert "1 of 2 sentences were not parsed" in outcome.err


def test_unbounded_dependencies(cli, tmp_path):
    corpus = tmp_path / "relatives.txt"
    corpus.write_text("x\nThe book that she wrote sold well .\ndobj wrote_4 book_1\ndobj sold_5 she_3\n")
    outcome = cli("score", corpus, "--unbounded", "--parser", "neural", "--json")
    assert json.loads(outcome.out)["results"][0]["unbounded"]["constructions"] == {
        "relatives": {"dependencies": 2, "recall": 0.5}
    }
