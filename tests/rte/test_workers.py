"""One core, two, and a cluster that loses a worker all give the same results."""

import json
import subprocess
import sys

import pytest

from rte.evaluation import experiment, predictions

RUN = ("run", "--parser", "transition", "--no-cache", "--json", "--predictions")


def run(cli, path, *options):
    outcome = cli(*RUN, path, *options)
    assert outcome.status == 0, outcome.err
    results = [result | {"words_per_second": None} for result in json.loads(outcome.out)["results"]]
    return results, path.read_text()


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(experiment, "_PAIRS_PER_BATCH", 20)


@pytest.fixture
def cluster(tmp_path):
    """A scheduler's address, and its two worker processes."""
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=0,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    ) as local:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", local.scheduler_address]
        command += ["--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0", "--no-dashboard"]
        command += ["--no-nanny", "--nthreads", "1", "--local-directory", str(tmp_path)]
        workers = [subprocess.Popen(command, stderr=subprocess.DEVNULL) for _ in range(2)]
        try:
            with distributed.Client(local) as client:
                client.wait_for_workers(2, timeout=120)
            yield local.scheduler_address, workers
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


def test_two_processes(cli, tmp_path):
    assert run(cli, tmp_path / "one.jsonl") == run(cli, tmp_path / "two.jsonl", "--jobs", 2)


def test_a_cluster_with_a_worker_killed_midway(cli, tmp_path, cluster, monkeypatch):
    address, workers = cluster
    expected = run(cli, tmp_path / "one.jsonl")
    write_line, written = predictions._json_line, []

    def kill_after_some_lines(*arguments):
        written.append(arguments)
        if len(written) == 100:
            workers[0].kill()
        return write_line(*arguments)

    monkeypatch.setattr(predictions, "_json_line", kill_after_some_lines)
    assert run(cli, tmp_path / "cluster.jsonl", "--scheduler", address) == expected
    assert [worker.poll() is None for worker in workers] == [False, True]
