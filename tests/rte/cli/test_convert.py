from parsers.formats.conllu import parse_conllu, read_conllu

TREE = "(S (NP (NNS Geese)) (VP (VBD were) (PP (IN on) (NP (NN ice)))))\n"


def test_brackets_become_ud_and_converting_again_changes_nothing(cli, tmp_path):
    (tmp_path / "in.mrg").write_text(f"{TREE}(())\n{TREE}")
    outcome = cli("convert", tmp_path / "in.mrg", "--out", tmp_path / "out.conllu")
    first, second = read_conllu(tmp_path / "out.conllu")
    assert [(t.lemma, t.head, t.deprel) for t in first][1:3] == [("be", 4, "cop"), ("on", 4, "case")]
    assert (second.comments, second.text) == (["sent_id = 3"], "Geese were on ice")
    assert "line 2: the parse is empty" in outcome.err
    assert cli("convert", tmp_path / "out.conllu").out == (tmp_path / "out.conllu").read_text()


def test_a_repair_is_warned_of_and_noted(cli, inputs):
    outcome = cli("convert", inputs / "two-roots.conllu")
    (sentence,) = parse_conllu(outcome.out.splitlines())
    assert "line 1: the sentence has 2 roots" in outcome.err
    assert "repaired = the sentence has 2 roots" in sentence.comments


def test_a_fault_leaves_the_earlier_output_as_it_was(cli, tmp_path):
    (tmp_path / "in.mrg").write_text(TREE * 150 + TREE[:-3])
    (tmp_path / "out").write_text("earlier")
    outcome = cli("convert", tmp_path / "in.mrg", "-o", tmp_path / "out")
    assert (outcome.status, (tmp_path / "out").read_text()) == (2, "earlier")
    assert "in.mrg, line 151" in outcome.err


def test_an_empty_file_and_a_wrong_scheme_are_refused(cli, tmp_path, inputs):
    (tmp_path / "empty").touch()
    assert "no parses" in cli("convert", tmp_path / "empty").err
    assert "not bracketed" in cli("convert", inputs / "two-roots.conllu", "--scheme", "ptb").err
