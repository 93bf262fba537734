import pytest

from parsers.runtime.errors import RteError

UNREAD_DTD = '<!DOCTYPE c SYSTEM "absent.dtd">\n'


def test_the_premises_of_a_problem_make_one_text(opened):
    premises = "<p>Owls hunt.</p><p>Bo is one.</p>"
    problem = f'<problem id="7" fracas_answer="yes">{premises}<q>So?</q><h>Bo hunts.</h><a>Yes</a></problem>'
    (pair,) = opened(f'<c><comment class="section"> 1 OWLS </comment>{problem}</c>')
    assert (pair.id, pair.text, pair.hypothesis) == ("7", "Owls hunt. Bo is one.", "Bo hunts.")
    assert (pair.gold, pair.tags) == (True, {"section": "1 OWLS", "premise_count": "several"})


def test_nothing_external_is_loaded(opened, tmp_path):
    (tmp_path / "own.dtd").write_text('<!ENTITY word "loaded">')
    with pytest.raises(RteError, match="unknown entity &word;"):
        opened(f'<!DOCTYPE c SYSTEM "{tmp_path}/own.dtd"><c><pair><t>&word;</t><h>H</h></pair></c>')


@pytest.mark.parametrize("doctype", [UNREAD_DTD, ""])
def test_the_entities_of_html_are_known_in_attributes_and_in_text(opened, doctype):
    (pair,) = opened(f'{doctype}<c><pair t="Zo&euml; &quot;&amp;lt;"><h>caf&eacute; &lt;b&gt;</h></pair></c>')
    assert (pair.text, pair.hypothesis) == ('Zoë "&lt;', "café <b>")


def test_an_unknown_entity_does_not_vanish_from_an_attribute(opened):
    with pytest.raises(RteError, match="line 3: unknown entity &neg;"):
        opened(f'{UNREAD_DTD}<c>\n<pair entailment="&neg;entailment"><t>T</t><h>H</h></pair></c>')


def test_comments_and_cdata_have_no_entities(opened):
    content = (
        "<c><!-- &a;\n<![CDATA[ &b; --><pair><t><![CDATA[--> &c;\n&amp;]]> &eacute;</t><h>H</h></pair></c>"
    )
    assert [pair.text for pair in opened(content)] == ["--> &c; &amp; é"]


def test_of_several_languages_english_is_read(opened):
    texts = '<t xml:lang="de">Es fiel.</t><t xml:lang="en">It fell.</t><t xml:lang="fr">Il tomba.</t>'
    (pair,) = opened(f'<c><pair>{texts}<h lang="en">So.</h><h lang="de">Also.</h></pair></c>')
    assert (pair.text, pair.hypothesis) == ("It fell.", "So.")


def test_lines_are_counted_past_a_very_long_comment(opened):
    with pytest.raises(RteError, match="line 50002: found no hypothesis"):
        opened("<c><!--\n" + "<pair><t>Left out.</t></pair>\n" * 50_000 + "--><pair>\n<t>T</t></pair></c>")
