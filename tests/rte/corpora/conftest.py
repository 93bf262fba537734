import pytest

from rte.corpora import open_dataset


@pytest.fixture(scope="session")
def opened(tmp_path_factory):
    """Opens text or bytes as a file whose name says nothing."""

    def open_content(content, **options):
        path = tmp_path_factory.getbasetemp() / "pairs"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return open_dataset(path, **options)

    return open_content
