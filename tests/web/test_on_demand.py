import pytest

from parsers.runtime.errors import RteError
from web import on_demand


def test_it_loads_once():
    calls = []
    model = on_demand.OnDemand("model", lambda: calls.append(1) or "loaded")
    assert calls == []
    assert ([model.start().result() for _ in range(3)], calls) == (["loaded"] * 3, [1])


@pytest.mark.parametrize(("seconds", "attempts"), [(0, 2), (3600, 1)])
def test_a_failure_is_tried_again_after_a_while(monkeypatch, seconds, attempts):
    monkeypatch.setattr(on_demand, "SECONDS_BEFORE_RETRY", seconds)
    calls = []
    model = on_demand.OnDemand("model", lambda: calls.append(1) or 1 / 0)
    for _ in range(2):
        with pytest.raises(RteError, match="model cannot be loaded: division by zero"):
            model.start().result()
    assert len(calls) == attempts
