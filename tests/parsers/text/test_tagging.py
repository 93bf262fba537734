import pytest

from parsers.sentence import MultiwordToken, Sentence, Token
from parsers.text import memo
from parsers.text.pipeline import TextPipeline, shipped_pipeline
from parsers.text.training import TextOptions, jackknife, train_text_model
from tests.toy_language import toy_treebank


def tagged(text, pipeline=None):
    pipeline = pipeline or shipped_pipeline()
    (sentences,) = pipeline.segment([text])
    pipeline.tag(sentences)
    return [token for sentence in sentences for token in sentence]


def test_context_decides_a_tag():
    tokens = tagged("They book flights and read the book.")
    assert [(tokens[i].upos, tokens[i].xpos) for i in (1, 6)] == [("VERB", "VBP"), ("NOUN", "NN")]
    assert tokens[2].feats == "Number=Plur"


@pytest.mark.parametrize(
    ("form", "upos", "xpos", "lemma"),
    [
        ("stared", "VERB", "VBD", "stare"),
        ("starred", "VERB", "VBD", "star"),
        ("pining", "VERB", "VBG", "pine"),
        ("Geese", "NOUN", "NNS", "goose"),
        ("ferries", "NOUN", "NNS", "ferry"),
        ("moped", "VERB", "VBD", "mope"),
        ("mopped", "VERB", "VBD", "mop"),
        ("slew", "VERB", "VBD", "slay"),
        ("saw", "VERB", "VBD", "see"),
        ("saw", "NOUN", "NN", "saw"),
        ("found", "VERB", "VBN", "find"),
        ("blorked", "VERB", "_", "blork"),
        ("n’t", "PART", "RB", "not"),
        ("Quimby", "PROPN", "NNP", "Quimby"),
    ],
)
def test_lemmas_from_given_tags(form, upos, xpos, lemma):
    sentence = Sentence([Token(1, form, upos=upos, xpos=xpos)])
    shipped_pipeline().lemmatise([sentence])
    assert sentence.tokens[0].lemma == lemma


def test_a_new_language_is_learnt_with_its_own_tags():
    pipeline = TextPipeline(train_text_model(toy_treebank(150)))
    tokens = tagged("Suur talo zumbranu näkedi. Kivi viedi.", pipeline)
    assert " ".join(token.upos for token in tokens) == "A N N V Z N V Z"
    assert (tokens[2].lemma, tokens[2].feats) == ("zumbra", "Case=Acc")


def test_a_treebank_teaches_how_to_cut_words():
    def glued(*forms):
        return Sentence([Token(i, form, misc="SpaceAfter=No") for i, form in enumerate(forms, 1)])

    contracted = Sentence.from_words(["in", "dem", "usw.", "Haus"])
    contracted.multiword_tokens = [MultiwordToken(1, 2, "im")]
    treebank = [glued("l'", "eau"), glued("d'", "or"), glued("arc-en-ciel"), contracted, contracted]
    tokens = tagged("Im d'abord porte-clés usw. can", TextPipeline(train_text_model(treebank)))
    assert [token.form for token in tokens] == ["In", "dem", "d'", "abord", "porte-clés", "usw.", "can"]


def test_jackknifing_tags_each_sentence_without_having_seen_it():
    treebank = toy_treebank(60)
    treebank[7].tokens[0].upos = "UNIQUE"
    copies = jackknife(treebank, TextOptions(folds=3))
    assert [(s.words, s.heads) for s in copies] == [(s.words, s.heads) for s in treebank]
    assert copies[7].tokens[0].upos in ("A", "N")
    assert treebank[7].tokens[0].upos == "UNIQUE"


def test_a_full_memo_starts_afresh(monkeypatch):
    monkeypatch.setattr(memo, "CACHED_TYPES", 2)
    calls = []
    double = memo.memoised(lambda number: calls.append(number) or 2 * number)
    assert list(map(double, [1, 1, 2, 3, 1])) == [2, 2, 4, 6, 2]
    assert calls == [1, 2, 3, 1]
