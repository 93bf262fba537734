import pytest
from hypothesis import given
from hypothesis import strategies as st

from parsers.formats.wording import written_tokens
from parsers.text.chunking import Chunker
from parsers.text.chunks import tokenised_chunk
from parsers.text.layout import edited, spacing_edits
from parsers.text.pipeline import shipped_pipeline

FRAGMENTS = [
    "Dr.",
    "can't",
    "U.S.",
    "no.",
    "e-mail",
    "well-fed",
    "``",
    "''",
    '"',
    "“",
    "’s",
    "--",
    "—",
    "...",
    "3.5",
    "1,200",
]
texts = st.lists(
    st.sampled_from([*FRAGMENTS, *"aZ7é.,!?()-'/:@ \n\t", "  ", "\n\n", "The"]), max_size=30
).map("".join)


def segment(text, **options):
    return shipped_pipeline().segment([text], **options)[0]


def spelt(text):
    return " | ".join(" ".join(sentence.words) for sentence in segment(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("We can't, won't and cannot.", "We ca n't , wo n't and can not ."),
        ("Ada’s cat isn’t the boys' pet.", "Ada ’s cat is n’t the boys ' pet ."),
        ("A well-fed, non-stop e-mail writer", "A well - fed , non-stop e-mail writer"),
        (
            "It cost $1,200.50 (7.5%) at 10:30 on 3/4/2020.",
            "It cost $ 1,200.50 ( 7.5 % ) at 10:30 on 3/4/2020 .",
        ),
        (
            "See https://example.org/a?b=1, or ask jo.k@example.org.",
            "See https://example.org/a?b=1 , or ask jo.k@example.org .",
        ),
        ("``Wait--no,'' O'Hara said...", "`` Wait -- no , '' O'Hara said ..."),
        ("The U.S.-made jet is Acme Corp.'s.", "The U.S. - made jet is Acme Corp. 's ."),
        ("AT&T came 2nd in the 1990s and/or '80s", "AT&T came 2nd in the 1990s and / or '80s"),
        ("Bring your ticket(s) to gate B :)", "Bring your ticket ( s ) to gate B :)"),
        ("It fell to -5 (+3.5) in 3-5 days, 1/2 of it", "It fell to -5 ( +3.5 ) in 3 - 5 days , 1/2 of it"),
        ("Send plan-2_b.doc=>me ==--==", "Send plan-2_b.doc => me ==--=="),
        ("I havent, he cant and we won 't", "I have nt , he ca nt and we wo n't"),
        ("Its not its fault, as is his wont", "It s not its fault , as is his wont"),
        ("She lets go of the hams, so lets go", "She lets go of the hams , so let s go"),
        ("Cafe\u0301s in\u00a0नई दिल्ली 👩‍🚀", "Cafe\u0301s in नई दिल्ली 👩‍🚀"),
    ],
)
def test_words_follow_ud_english(text, expected):
    assert spelt(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("It rained. We stayed home.", "It rained . | We stayed home ."),
        ("Mr. Lee met Sen. J. K. Ray of Calif. today.", "Mr. Lee met Sen. J. K. Ray of Calif. today ."),
        ("The U.S. Senate met at 3 p.m. Friday.", "The U.S. Senate met at 3 p.m. Friday ."),
        ("He left the U.S. She stayed.", "He left the U.S. | She stayed ."),
        ("She is No. 1. He said no. Ann left.", "She is No. 1 . | He said no . | Ann left ."),
        ("We chose plan B. It failed.", "We chose plan B . | It failed ."),
        ('"Stop!" he cried. "Why?" She ran.', '" Stop ! " he cried . | " Why ? " | She ran .'),
        ("`` It broke . '' They left .", "`` It broke . '' | They left ."),
        ('He said , " Go . " We went . " Fine . "', 'He said , " Go . " | We went . | " Fine . "'),
        ("A title\n\nA line that\nwraps.", "A title | A line that wraps ."),
        ("A title\r\n \r\nA line that\r\nwraps.", "A title | A line that wraps ."),
        (" \n\t\u200b", ""),
        (
            "See Art. IV and Fig. S1. He said no. then left.",
            "See Art. IV and Fig. S1 . | He said no . | then left .",
        ),
        ("It shut.[4][5] We left. [6] It fell.", "It shut . [ 4 ] [ 5 ] | We left . [ 6 ] | It fell ."),
        ("It shut.¹ We left.", "It shut . ¹ | We left ."),
        ("Steps:\n1. Sign it\n2. File it\n- Go", "Steps : | 1 . Sign it | 2 . File it | - Go"),
        ("Steps: 1. Sign it. 2. File it.", "Steps : | 1 . Sign it . | 2 . File it ."),
        ("The boy is\n12. He swims.", "The boy is 12 . | He swims ."),
        ("It was late.Ann met Mr.Lee at Amazon.Com", "It was late . | Ann met Mr. Lee at Amazon.Com"),
        ("They ap-\nproved a well-\n known plan.", "They approved a well - known plan ."),
        ("OSLO (AP) -- A ferry sank on Monday.", "OSLO ( AP ) -- | A ferry sank on Monday ."),
        ("Jo Lee 03/04/2020 09:15 AM Please call.", "Jo Lee | 03/04/2020 09:15 AM | Please call ."),
        ("Ann -- Bo's sister -- left.", "Ann -- Bo 's sister -- left ."),
        ("At 5 PM I read The Times.", "At 5 PM I read The Times ."),
    ],
)
def test_sentences(text, expected):
    assert spelt(text) == expected


def test_abbreviations_before_numbers(inputs):
    sentences = segment((inputs / "reference-abbreviations.txt").read_text())
    assert [sentence.words[0] for sentence in sentences] == ["The", "It", "See"]


def test_offsets_are_those_of_the_text_before_its_spacing_was_mended():
    text = "We ap-\r\n  proved it.Ann won 't go."
    spans = [text[token.start : token.end] for sentence in segment(text) for token in sentence]
    assert spans == ["We", "ap-\r\n  proved", "it", ".", "Ann", "wo", "n 't", "go", "."]


def test_tokenised_text_is_left_as_it_is():
    text = "`` I do n't think Mr. Oz 's U.S. firm -LRB- worth $ 3.5 million -RRB- 'll last -- do you ? ''"
    assert spelt(text) == text


def test_a_contraction_is_a_multiword_token():
    (sentence,) = segment("Ines can't.")
    (span,) = sentence.multiword_tokens
    assert (span.first, span.last, span.form, span.misc) == (2, 3, "can't", "SpaceAfter=No")


def test_one_sentence_each():
    assert len(segment("It rained.\n\nWe stayed home.", one_sentence_each=True)) == 1


def test_white_space_is_never_a_token(inputs):
    assert spelt((inputs / "newline-tab.txt").read_text()) == "The ferry left early . | The pier emptied ."


@pytest.mark.parametrize("unit", ["a", "a.", "a-", "(", "a@", "www.", "'", ". ", '. " ', ") "])
def test_long_runs_lose_nothing(unit):
    text = unit * 5000
    assert "".join(word for sentence in segment(text) for word in sentence.words) == text.replace(" ", "")


@given(texts | st.text(max_size=40))
def test_offsets_point_at_each_word_in_order(text):
    position = 0
    for sentence in segment(text):
        assert [token.id for token in sentence] == list(range(1, len(sentence) + 1))
        for token in sentence:
            assert text[token.start : token.end] == token.form or spacing_edits(text)
            assert token.form.split() == [token.form]
            assert token.start >= position
            assert not any(map(str.isalnum, text[position : token.start]))
            position = token.end
    assert not any(map(str.isalnum, text[position:]))


@given(texts)
def test_tokens_and_their_spacing_spell_the_text(text):
    sentences, mended = segment(text), edited(text, spacing_edits(text))
    assert " ".join(sentence.text for sentence in sentences) == " ".join(mended.split())
    for sentence in sentences:
        glued = {span.last for span in sentence.multiword_tokens if span.misc == "SpaceAfter=No"}
        glued |= {token.id for token in sentence if token.misc == "SpaceAfter=No"}
        written = "".join(
            form + " " * (words[-1].id not in glued) for form, words in written_tokens(sentence)
        )
        assert written.rstrip() == sentence.text


@given(st.lists(texts, max_size=4))
def test_a_text_does_not_depend_on_its_batch(batch):
    assert shipped_pipeline().segment(batch) == list(map(segment, batch))


@given(
    st.text('("“$[', max_size=2),
    st.sampled_from(
        ["goat", "I", "Mr", "no", "cannot", "Gonna", "www", "mailto", "D", "é", "7", "2020", "2nd"]
    ),
    st.text(",.;:?!)]\"”%'-", max_size=4),
)
def test_a_core_in_a_frame_is_cut_as_the_tokeniser_cuts_the_whole(before, word, after):
    conventions, text = shipped_pipeline()._segmenter._conventions, before + word + after
    chunks, whole = Chunker(conventions).chunks(text), tokenised_chunk(text, conventions)
    assert tuple(zip(*chunks.words()[:4], strict=True)) == whole.words
    (frame,) = chunks.frames
    assert (frame.ending, frame.stop, chunks.opening(0)) == (whole.ending, whole.stop, whole.opening)


def test_chunks_end_at_every_kind_of_space():
    text = "a".join(filter(str.isspace, map(chr, range(0x110000))))
    chunks = Chunker(shipped_pipeline()._segmenter._conventions).chunks(text)
    assert chunks.starts.tolist() == list(range(1, len(text), 2))
