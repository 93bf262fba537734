"""What import-linter cannot say: it passes over a circle that runs through a package's `__init__.py`."""

import networkx
import pytest

grimp = pytest.importorskip("grimp", reason="needs the extra [lint]")


def test_no_files_import_each_other_in_a_circle():
    imports = grimp.build_graph("rte", "web", "matching", "parsers", cache_dir=None)
    graph = networkx.DiGraph(
        {name: imports.find_modules_directly_imported_by(name) for name in imports.modules}
    )
    assert graph.number_of_edges() > len(graph)
    assert [sorted(own) for own in networkx.strongly_connected_components(graph) if len(own) > 1] == []
