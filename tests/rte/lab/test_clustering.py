import json

from parsers.clusters.word_paths import read_paths


def test_vectors_become_a_paths_file(cli, tmp_path):
    (tmp_path / "vectors").write_text("cat 1 0.1\ndog 1 0.2\nrun -1 0.1\nhop -1 0.2\n")
    options = ["--method", "vectors", "--classes", 2, "-o", tmp_path / "paths", "--json"]
    clusters = json.loads(cli("lab", "cluster", tmp_path / "vectors", *options).out)["clusters"]
    assert sorted(cluster["examples"] for cluster in clusters) == [["cat", "dog"], ["run", "hop"]]
    assert read_paths(tmp_path / "paths") == {word: c["path"] for c in clusters for word in c["examples"]}
