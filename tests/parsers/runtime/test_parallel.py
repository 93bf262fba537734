import os
import signal

import pytest

from parsers.runtime import parallel
from parsers.runtime.errors import RteError
from parsers.runtime.parallel import parallel_map


def test_results_keep_their_order():
    assert list(parallel_map(abs, range(0, -20, -1), jobs=2)) == list(range(20))


def test_a_process_that_dies():
    with pytest.raises(RteError, match="a worker process died"):
        list(parallel_map(os._exit, [1, 1], jobs=2))


def test_ctrl_c_in_a_worker_reaches_the_caller_without_a_traceback(capfd):
    with pytest.raises(KeyboardInterrupt):
        list(parallel_map(signal.raise_signal, [signal.SIGINT] * 9, jobs=2))
    assert capfd.readouterr().err == ""


def local_cluster(workers):
    distributed = pytest.importorskip("distributed")
    options = {"dashboard_address": "127.0.0.1:0", "allowed_failures": 1}
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs=options,
    )


def test_a_cluster_whose_workers_keep_dying():
    with local_cluster(1) as cluster, pytest.raises(RteError, match="one worker after another died"):
        list(parallel_map(os._exit, [1], scheduler=cluster.scheduler_address))


def test_a_cluster_without_workers(monkeypatch):
    monkeypatch.setattr(parallel, "_SECONDS_BETWEEN_LOOKS", 0.01)
    with local_cluster(0) as cluster, pytest.raises(RteError, match="has no worker"):
        list(parallel_map(abs, [1], scheduler=cluster.scheduler_address))


def test_a_scheduler_that_stops_midway(monkeypatch):
    def items():
        yield 1
        cluster.close()

    monkeypatch.setattr(parallel, "_SECONDS_BETWEEN_LOOKS", 0.5)
    with local_cluster(0) as cluster, pytest.raises(RteError, match="broke off"):
        list(parallel_map(abs, items(), scheduler=cluster.scheduler_address))
