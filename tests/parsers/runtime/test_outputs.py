from pathlib import Path

import pytest

from parsers.runtime.errors import RteError
from parsers.runtime.outputs import atomic_path, atomic_text, check_outputs


def test_an_interrupted_file_leaves_the_old_one_and_no_litter(tmp_path):
    (target := tmp_path / "out").write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic_text(target) as stream:
        stream.write("new")
        raise KeyboardInterrupt
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


def test_a_folder_is_replaced_whole(tmp_path):
    for name in ("old", "new"):
        with atomic_path(tmp_path / "model") as draft:
            draft.mkdir()
            (draft / name).touch()
    assert sorted(path.name for path in tmp_path.rglob("*")) == ["model", "new"]


@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
def test_an_input_is_known_under_another_name(tmp_path, link):
    (tmp_path / "in").touch()
    link(tmp_path / "out", tmp_path / "in")
    with pytest.raises(RteError, match="already an input"):
        check_outputs([None, tmp_path / "out"], [None, tmp_path / "in"])


@pytest.mark.parametrize("command", ["parse", "convert"])
def test_no_command_writes_over_its_input(cli, tmp_path, command):
    (path := tmp_path / "tree").write_text("(S (VB Go))")
    assert cli(command, path, "--out", path).status == 2
    assert path.read_text() == "(S (VB Go))"
