"""The parallel map: lazy, in order, and the same on one core, several, or a Dask cluster."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from typing import TypeVar

from parsers.runtime.errors import RteError

T = TypeVar("T")
R = TypeVar("R")

_TASKS_AHEAD_PER_WORKER = 2


def batched(items: Iterable[T], size: int) -> Iterator[list[T]]:
    """Lists of `size` items; the last may be shorter."""
    remaining = iter(items)
    while batch := list(islice(remaining, size)):
        yield batch


def batched_by_size(items: Iterable[T], size_of: Callable[[T], int], enough: int) -> Iterator[list[T]]:
    """Lists of items, each ending as soon as their sizes add up to `enough`."""
    batch, total = [], 0
    for item in items:
        batch.append(item)
        total += size_of(item)
        if total >= enough:
            yield batch
            batch, total = [], 0
    if batch:
        yield batch


def parallel_map(
    function: Callable[[T], R], items: Iterable[T], jobs: int = 1, scheduler: str | None = None
) -> Iterator[R]:
    """`map` over `jobs` processes or the cluster at `scheduler`, where the function and items must pickle."""
    if scheduler:
        yield from _map_on_cluster(function, items, scheduler)
    elif jobs == 1:
        yield from map(function, items)
    else:
        try:
            with ProcessPoolExecutor(jobs) as pool:
                yield from _map_in_order(pool, function, items, jobs)
        except BrokenProcessPool as error:
            raise RteError("a worker process died", "If memory ran out, use fewer --jobs.") from error


def _map_on_cluster(function: Callable[[T], R], items: Iterable[T], scheduler: str) -> Iterator[R]:
    try:
        from distributed import Client
    except ImportError as error:
        raise RteError("--scheduler needs Dask", "In the checkout, run: pip install '.[cluster]'") from error
    try:
        client = Client(scheduler, timeout=10)
    except (OSError, ValueError) as error:
        raise RteError(
            f"no Dask scheduler answers at {scheduler}",
            "Start one with `dask scheduler` and give its address.",
        ) from error
    with client:
        workers = max(2, sum(client.nthreads().values()))
        yield from _map_in_order(client.get_executor(pure=False), function, items, workers)


def _map_in_order(
    executor: Executor, function: Callable[[T], R], items: Iterable[T], workers: int
) -> Iterator[R]:
    # Executor.map would read all the items at once.
    pending: deque[Future[R]] = deque()
    try:
        for item in items:
            pending.append(executor.submit(function, item))
            if len(pending) > workers * _TASKS_AHEAD_PER_WORKER:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()
