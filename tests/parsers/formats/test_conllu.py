import io

import pytest
from hypothesis import given
from hypothesis import strategies as st
from udtools.udeval import load_conllu

from parsers.formats.conllu import format_conllu, format_conllx, parse_conllu, read_conllu
from parsers.formats.decoding import split_lines
from parsers.formats.parses import read_conll, read_parses
from parsers.runtime.errors import RteError
from parsers.sentence import EmptyNode, MultiwordToken, Sentence, Token

words = st.text(st.characters(codec="utf-8", exclude_categories=["Cc", "Z"]), min_size=1, max_size=5)
forms = words | st.sampled_from(["#", "_", "10 000", "1-2", "("])


@st.composite
def sentences(draw):
    length = draw(st.integers(1, 6))
    tokens = [
        Token(i, draw(forms), draw(forms), "NOUN", head=draw(st.integers(min(1, i - 1), i - 1)), deprel="dep")
        for i in range(1, length + 1)
    ]
    sentence = Sentence(tokens, " ".join(t.form for t in tokens), comments=[f"note = {draw(words)}"])
    if length > 1 and (first := draw(st.integers(0, length - 1))):
        sentence.multiword_tokens.append(MultiwordToken(first, first + 1, draw(words)))
    for after in sorted(draw(st.sets(st.integers(0, length), max_size=2))):
        sentence.empty_nodes.append(EmptyNode(after, 1, (draw(words), *"________")))
    return sentence


@given(st.lists(sentences(), max_size=3))
def test_what_is_written_is_read_back(written):
    assert list(parse_conllu(split_lines("".join(map(format_conllu, written))))) == written


@given(sentences())
def test_conllx_keeps_the_words_and_the_tree(sentence):
    (read,) = parse_conllu(split_lines(format_conllx(sentence)))
    assert read == Sentence(sentence.tokens)


@given(sentences())
def test_the_official_scorer_reads_the_same_tree(sentence):
    sentence.empty_nodes.clear()
    theirs = load_conllu(io.StringIO(format_conllu(sentence)), "test", {}).words
    assert [theirs.index(word.parent) + 1 if word.parent else 0 for word in theirs] == sentence.heads


@given(st.lists(sentences(), min_size=1, max_size=2), st.data())
def test_a_damaged_file_is_refused_by_line_or_can_be_written_again(written, data):
    text = "".join(map(format_conllu, written))
    start, end = sorted(data.draw(st.integers(0, len(text))) for _ in "se")
    damaged = text[:start] + data.draw(st.sampled_from(["", "\t", "\n", "\n\n", "9"])) + text[end:]
    try:
        read = read_conll(damaged)
    except RteError as error:
        assert 1 <= error.line <= len(split_lines(damaged)) and error.remedy
    else:
        again = parse_conllu(split_lines("".join(map(format_conllu, read))))
        assert [sentence.words for sentence in again] == [sentence.words for sentence in read]


@pytest.mark.parametrize("rest", [[], ["1\tca"]], ids=["no word", "one word"])
def test_a_multiword_token_needs_its_words(rest):
    with pytest.raises(RteError, match="line 1: the multiword token 1-2"):
        list(parse_conllu(row + "\t_" * 8 for row in ["1-2\tcan't", *rest]))


@pytest.mark.parametrize(
    ("name", "count"),
    [("root-label.conll", 3), ("extra-blank-lines.conllu", 3), ("no-final-newline.conllu", 2)],
)
def test_untidy_files(inputs, name, count):
    assert [sentence.heads.count(0) for sentence in read_parses(inputs / name)] == [1] * count


def test_every_public_treebank_loads(data):
    files = [path for path in (data / "treebanks").rglob("*.*") if path.suffix != ".txt"]
    assert {path.suffix for path in files} == {".conllu", ".ptb", ".mrg", ".dp"}
    for path in files:
        assert sum(map(len, read_parses(path))), path


def test_a_public_treebank_is_written_back_line_for_line(data):
    path = data / "treebanks" / "en_ewt-dev.conllu"
    written = "".join(map(format_conllu, read_conllu(path)))
    assert sorted(split_lines(written)) == sorted(split_lines(path.read_text("utf-8")))


def test_conllu_plus_is_read_by_its_declared_columns(inputs):
    (sentence,) = read_conllu(inputs / "declared-columns.conllup")
    assert [(t.form, t.upos, t.head) for t in sentence][1:] == [("gave", "VERB", 0), ("up", "ADP", 2)]
    assert sentence.comments == ["sent_id = a1"]
    assert read_conll("# global.columns = HEAD FORM\n2\tOwls\n0\thoot\n\n0\tGo")[0].heads == [2, 0]
    with pytest.raises(RteError, match="line 2: the line has 1 columns instead of 2"):
        read_conll("# global.columns = HEAD FORM\n2")
