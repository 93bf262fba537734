import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import array_shapes, arrays

from parsers.learning.model_files import ARRAYS, MANIFEST, Model, load_model, save_model
from parsers.runtime.errors import RteError

settings = st.dictionaries(st.text(), st.integers() | st.text() | st.lists(st.text()), max_size=3)
weights = arrays(st.sampled_from([np.int8, np.uint32, np.float16]), array_shapes(min_side=0))


@pytest.fixture
def folder(tmp_path):
    save_model(Model("kind", {"size": 3}, {"weights": np.arange(3)}), tmp_path / "model")
    return tmp_path / "model"


@given(settings, weights)
def test_what_is_saved_is_loaded(tmp_path_factory, settings, weights):
    folder = tmp_path_factory.getbasetemp() / "round-trip"
    save_model(Model("whole", {}, {}, parts={"part": Model("part", settings, {"weights": weights})}), folder)
    part = load_model(folder, "whole").parts["part"]
    assert part.settings == settings
    np.testing.assert_array_equal(part.arrays["weights"], weights, strict=True)


@pytest.mark.parametrize("name", [ARRAYS, MANIFEST])
def test_a_cut_off_file_is_noticed(folder, name):
    (folder / name).write_bytes((folder / name).read_bytes()[:-9])
    with pytest.raises(RteError, match="damaged"):
        load_model(folder, "kind")


@pytest.mark.parametrize(
    ("change", "message"), [({"settings": {"size": 4}}, "checksum"), ({"format_version": 99}, "Upgrade")]
)
def test_a_changed_manifest_is_noticed(folder, change, message):
    (folder / MANIFEST).write_text(json.dumps(json.loads((folder / MANIFEST).read_text()) | change))
    with pytest.raises(RteError, match=message):
        load_model(folder, "kind")
