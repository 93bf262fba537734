import pytest

from parsers.analysis import analyse
from parsers.registry import load_parser
from parsers.runtime.errors import RteError

TREES = """
(S (NP (PRP We)) (VP (VBD stayed)) (. .))
(S (NP (PRP It)) (VP (VBD did) (RB n't) (VP (VB rain))) (. .))
(S (NP (NNS Women)) (VP (VBP help) (NP (NNS cooks))))
(S (NP (NNS Women)) (, ,) (VP (VB help) (NP (NNS cooks))))
"""


def analysed(tmp_path, parses, texts, prefix="file"):
    (tmp_path / "parses").write_text(parses)
    return analyse(load_parser(f"{prefix}:{tmp_path / 'parses'}").adapter, texts)


def test_parses_are_found_by_their_words_in_any_order(tmp_path):
    both, shouted = analysed(tmp_path, TREES, ["It didn't rain. We stayed.", "IT DIDN’T RAIN"])
    assert [sentence.text for sentence in both.sentences] == ["It didn't rain.", "We stayed."]
    assert shouted.sentences[0].words == both.sentences[0].words


def test_punctuation_decides_between_parses_of_the_same_words(tmp_path):
    analyses = analysed(tmp_path, TREES, ["Women, help cooks", "Women help cooks"])
    assert [len(analysis.sentences[0]) for analysis in analyses] == [4, 3]


@pytest.mark.parametrize("text", ["It did rain.", "We stayed. They left.", "We"])
def test_a_text_that_is_not_wholly_there_is_missing(tmp_path, text):
    found, missing = analysed(tmp_path, TREES, ["We stayed.", text])
    assert (found.failure, missing.sentences) == (None, [])
    assert f"missing from {tmp_path / 'parses'}" in missing.failure


def test_a_text_comment_finds_a_parse_whose_words_were_respelt(tmp_path):
    parses = "# text = I won't\nI\tPRP\t2\tnsubj\nwill\tMD\t0\troot\nnot\tRB\t2\tadvmod\n"
    assert analysed(tmp_path, parses, ["I won't"])[0].sentences[0].words == ["I", "will", "not"]


def test_collapsed_dependencies_are_found_though_they_lack_words(tmp_path):
    parses = "nsubj(left-6, Men-1)\nnsubj(work-3, Men-1)\nrcmod(Men-1, work-3)\nprep_at(work-3, sea-5)\n"
    (analysis,) = analysed(tmp_path, parses, ["Men who work at sea left."], "file+stanford")
    assert [token.deprel for token in analysis.sentences[0]] == "nsubj nsubj acl:relcl case obl root".split()


def test_a_folder_is_read_whole_and_an_empty_file_is_refused(tmp_path):
    for number, tree in enumerate(TREES.strip().split("\n")):
        (tmp_path / f"{number}.mrg").write_text(tree)
    assert (
        len(analyse(load_parser(f"file:{tmp_path}").adapter, ["We stayed. It didn't rain."])[0].sentences)
        == 2
    )
    with pytest.raises(RteError, match="no parses"):
        analysed(tmp_path, "\n", [])


def flat(words):
    return "".join(f"{word}\tFW\t{int(i > 0)}\tdep\n" for i, word in enumerate(words.split())) + "\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Grey neighbours realised the centre's colour.", "Gray neighbors realized the center 's color ."),
        ("We traveled by plow to a defense program", "We travelled by plough to a defence programme"),
        ("Zoë's anaemia cost 5¢.", "Zoe 's anemia cost 5 cents ."),
        ("I won't, and they're gonna", "I will not , and they are going to"),
        ("It opened in 1931.", "It opened in 1931 . -LSB- 4 -RSB-"),
        ("AT&T left", "AT&amp;T left"),
    ],
)
def test_respelt_words_are_found(tmp_path, text, words):
    (analysis,) = analysed(tmp_path, flat(words), [text])
    assert (len(analysis.sentences[0]), analysis.repairs) == (len(words.split()), [])


@pytest.mark.parametrize("pair", "four/for filled/filed owls/owl sang/sing tour/tor".split())
def test_another_word_is_no_respelling(tmp_path, pair):
    mine, theirs = pair.split("/")
    assert "missing" in analysed(tmp_path, flat(f"Say {theirs}"), [f"Say {mine}"])[0].failure


@pytest.mark.parametrize("text", ["Go on foot rather than on skis", "Go on foot but not on skis"])
def test_collapsed_dependencies_are_found_whatever_their_conjunction_was(tmp_path, text):
    parses = "root(ROOT-0, Go-1)\nprep_on(Go-1, foot-3)\nconj_negcc(foot-3, skis-7)\n"
    assert analysed(tmp_path, parses, [text])[0].failure is None
