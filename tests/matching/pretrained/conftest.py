import pytest

from tests.tiny_classifier import save_classifier


@pytest.fixture(scope="session")
def model(tmp_path_factory):
    return save_classifier(tmp_path_factory.mktemp("classifier"))
