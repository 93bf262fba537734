import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rte
from parsers.text.typography import plain_pair, plain_text


def cases(table):
    rows = [line.strip().replace("⏎", "\n").split(" => ") for line in table.strip().splitlines()]
    return pytest.mark.parametrize(("written", "plain"), rows)


@cases("""
    Ann didnt sing, and Bo cant. => Ann didn't sing, and Bo can't.
    DONT GO, IM HERE => DON'T GO, I'M HERE
    It wont work, and that cant be. => It won't work, and that can't be.
    The man beside her wont go. => The man beside her won't go.
    Cant you see? Theyre sure thats so. => Can't you see? They're sure that's so.
    He did nt go, did'nt ask and doesn t care. => He didn't go, didn't ask and doesn't care.
    We shouldnt've gone. => We shouldn't've gone.
    He won`t, she isn´t, they aren’t. => He won't, she isn't, they aren't.
""")
def test_contractions(written, plain):
    assert plain_text(written) == plain


@cases("""
    the shops aren &apos;t open . => the shops aren't open.
    the ferry won 't sail , and we don ' t care ! => the ferry won't sail, and we don't care!
    we don & apos ; t and didn&amp;#39;t => we don't and didn't
    &quot; no &quot; , said AT &amp; T &#91; sic &#93; . => "no", said AT & T [sic].
    a well @-@ known 1 @,@ 200 @.@ 5 m fer@@ ry => a well-known 1,200.5 m ferry
    `` I ca n't , '' Ann 's son said -LRB- twice -RRB- . => "I can't," Ann's son said (twice).
    The boys ' 1\\/2 share is $ 5 , or 3 % . => The boys' 1/2 share is $5, or 3%.
    A well - known state - of - the - art firm closed . => A well-known state-of-the-art firm closed.
    She left - he stayed . => She left -- he stayed.
    A well-known firm closed - twice . => A well-known firm closed -- twice.
    Ann is a non - smoker. => Ann is a non-smoker.
    A U.S. - made jet left at 10 : 30 . => A U.S.-made jet left at 10:30.
    Ann didn\\u2019t<br/>go, <b>not</b> *at all*, _no_. => Ann didn't go, not at all, no.
    It fell to - 5 in 3 - 4 days . => It fell to -5 in 3-4 days.
    She didnâ€™t say â€œcafÃ©â€\x9d. => She didn't say "café".
""")
def test_tokenised_and_escaped_text(written, plain):
    assert plain_text(written) == plain


@cases("""
    He says 'I don't know' twice. => He says "I don't know" twice.
    He said ‘no’, « yes » and „maybe“. => He said "no", "yes" and "maybe".
    "He said 'no' to it," I said of "it". => "He said "no" to it," I said of "it".
    He said ` no ' to Ann 's son . => He said "no" to Ann's son.
    Ann  came ,Bo\tleft,and⏎so on => Ann came, Bo left, and so on
    A title⏎ ⏎⏎Its text. => A title⏎⏎Its text.
""")
def test_quotes_and_spaces(written, plain):
    assert plain_text(written) == plain


@cases("""
    It opened in 1931.[4] Floods[a] hit it.[5][6] => It opened in 1931. Floods hit it.
    It shut [4] then.¹² It has 5 m² (or so).Bo left. => It shut then. It has 5 m² (or so). Bo left.
    It opened [2, 3]. It shut. [citation needed] => It opened. It shut.
    They ap-⏎proved a well-⏎known Anglo-⏎French plan. => They approved a well-known Anglo-French plan.
    A thous-⏎and pre-⏎and post-war homes => A thousand pre- and post-war homes
    They ap- proved it be- cause of Kuro-⏎sawa. => They approved it because of Kurosawa.
    It rained.Ann met Mr.Lee and left!Why? See Fig.3. => It rained. Ann met Mr. Lee and left! Why? See Fig. 3.
    Steps:⏎1. Ann signs it.⏎2. Bo files it. => Steps. Ann signs it. Bo files it.
    Steps: 1) Ann signs it 2) Bo files it => Steps. Ann signs it. Bo files it
    - Ann signs it⏎- Bo files it => Ann signs it. Bo files it
    Ann bought:⏎(a) pears⏎(b) figs => Ann bought: pears, figs
    3. Ann signs it. => Ann signs it.
""")
def test_what_a_page_leaves(written, plain):
    assert plain_text(written) == plain


@pytest.mark.parametrize(
    "text",
    [
        "As was her wont, she was wont to mock the cant of Dr Cant.",
        "We were ill, so we sent an IM about its shed.",
        "The boys' dogs ate the girls' rock 'n' roll records of the '80s.",
        "Tell 'em about the boys' dog.",
        "He is 6' 2\" tall and scored .5 :)",
        "AT&T; R&D; &notes; and Q & A; done",
        "Amazon.Com and java.util.List run on ASP.NET at example.org/a.Html",
        "The pre- and post-war years fell to -5.",
        "See Fig. 1. It is like Fig. 2. Both are in [4].",
        "The score was 1. Then it was 2. Then it ended.",
        "The range is [1, 5], or the interval [0, 1].",
        "Take x[1] as [4] does.",
        "A well-known 3-2 win for the US.",
        "Rio de Janeiro",
        "Bank of New York",
        "Der Bäcker aß.",
        "Use 2*3*4, a_b_c and <x> if a < b.",
        "IBM",
        "雨が降った。",
        "",
    ],
)
def test_plain_text_is_left_alone(text):
    assert plain_pair(text, text) == (text, text)


@pytest.mark.parametrize("recase", [str.upper, str.lower, str.title])
def test_capitals_come_back_without_help_from_the_other_text(recase):
    pair = ("Mr. Okafor didn't meet Ann in London. She left on Monday.", "I saw a dog.")
    assert plain_pair(*map(recase, pair)) == pair


def test_a_title_takes_its_names_from_the_other_text():
    assert plain_pair("The Dog Bit Bill on the Leg", "A dog bit Bill.")[0] == "The dog bit Bill on the leg"


FRAGMENTS = [
    *"'\"-.,:;&#[]()\n 1İſ@\\•",
    " - ",
    "1. ",
    "n't",
    "cant",
    "im",
    "hes",
    "amp",
    "Ann",
    "ap-\n",
    "[4]",
]


@given(st.lists(st.sampled_from(FRAGMENTS)).map("".join) | st.text())
def test_any_text_comes_back_without_stray_spaces(text):
    for plain in plain_pair(text, text.upper()):
        assert plain == plain.strip()


def test_moses_tokenised_pairs(inputs):
    for line in (inputs / "moses-tokenised.jsonl").read_text().splitlines():
        pair = json.loads(line)
        verdict = rte.check(pair["premise"], pair["hypothesis"])
        assert verdict.entailed == (pair["label"] == "entailment"), pair


@pytest.mark.parametrize(
    "restyle", [str.upper, str.lower, str.title, lambda text: text.replace(" ", " \t\n")]
)
def test_style_changes_no_verdict(restyle):
    pairs = [("Ann didnt sing.", "Ann sang."), ("The man who Bo met said 'no'.", "Bo met the man.")]
    pairs += [("It fell to -5 degrees.", "It fell to 5 degrees."), ("They cant swim.", "They can't swim.")]
    verdicts = rte.judge([tuple(map(restyle, pair)) for pair in pairs])
    assert [verdict.entailed for verdict in verdicts] == [False, True, False, True]
