"""The hub's client is played by a stand-in that serves one model into a cache of the real layout."""

from types import SimpleNamespace

import pytest

from parsers.runtime.errors import RteError
from parsers.runtime.hub import cached, locate

client = pytest.importorskip("huggingface_hub", reason="needs the extra [transformer]")

COMMIT = "0123abcd" * 5
FILES = {
    "config.json": 500,
    "tokenizer.json": 2_000_000,
    "model.safetensors": 300_000_000,
    "pytorch_model.bin": 300_000_000,
    "tf_model.h5": 400_000_000,
}


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setattr(client.constants, "HF_HUB_CACHE", str(tmp_path))
    return tmp_path


@pytest.fixture
def hub(cache, monkeypatch):
    state = SimpleNamespace(fetched=[], fails_after=None)

    def download(name, revision, allow_patterns):
        folder = cache / f"models--{name.replace('/', '--')}" / "snapshots" / revision
        folder.mkdir(parents=True, exist_ok=True)
        for file in allow_patterns:
            (folder / file).touch()
            state.fetched.append(file)
            if file == state.fails_after:
                raise ConnectionError("the line went dead")
        return str(folder)

    entries = [SimpleNamespace(path=path, size=size) for path, size in FILES.items()]
    monkeypatch.setattr(client.HfApi, "list_repo_tree", lambda self, name, revision: iter(entries))
    monkeypatch.setattr(client, "snapshot_download", download)
    return state


def test_the_first_use_alone_fetches_and_says_how_much(hub, caplog):
    folder = locate("some/encoder", COMMIT)
    assert locate("some/encoder", COMMIT) == folder
    assert sorted(hub.fetched) == ["config.json", "model.safetensors", "tokenizer.json"]
    assert [("some/encoder (302 MB)" in message) for message in caplog.messages] == [True]


def test_a_download_that_is_cut_short_is_not_taken_for_whole(hub):
    hub.fails_after = "model.safetensors"
    with pytest.raises(RteError, match="the line went dead"):
        locate("some/encoder", COMMIT)
    assert cached("some/encoder", COMMIT) is None


def test_offline_the_error_says_how_to_fetch_elsewhere(cache, monkeypatch):
    monkeypatch.setattr(client.constants, "HF_HUB_OFFLINE", True)
    with pytest.raises(
        RteError, match=f"hf download some/encoder --revision {COMMIT} --local-dir DIR.*use it"
    ):
        locate("some/encoder", COMMIT, "use it")


def test_a_path_is_never_looked_up_on_the_hub(hub, tmp_path):
    with pytest.raises(RteError, match="no such folder"):
        locate(str(tmp_path / "absent"))
    assert hub.fetched == []
