"""The parallel map: lazy, in order, and the same on one core, several, or a Dask cluster."""

import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError, Executor, Future, wait
from functools import partial
from itertools import islice
from threading import Event
from typing import TypeVar

from parsers.runtime.errors import RteError, is_interruption

T = TypeVar("T")
R = TypeVar("R")

_TASKS_AHEAD_PER_WORKER = 2
_SECONDS_BETWEEN_LOOKS = 5
_LOOKS_FOR_A_WORKER = 12
_RESUME = "Run the command again: cached parses are kept."
#: Set in a worker process alone.
_interrupted = Event()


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
        yield from _map_on_cores(function, items, jobs)


def _map_on_cores(function: Callable[[T], R], items: Iterable[T], jobs: int) -> Iterator[R]:
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    try:
        with ProcessPoolExecutor(jobs, initializer=_note_interruptions) as pool:
            yield from _map_in_order(pool, partial(_interruptibly, function), items, jobs, Future.result)
    except BrokenProcessPool as error:
        raise RteError("a worker process died", "If memory ran out, use fewer --jobs.") from error


def _note_interruptions() -> None:
    """Between tasks Ctrl-C would end a worker with a traceback, or in the middle of sending a result."""
    signal.signal(signal.SIGINT, lambda *_: _interrupted.set())


def _interruptibly(function: Callable[[T], R], item: T) -> R:
    """Ctrl-C ends a worker's task, and those that were queued behind it."""
    try:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        if _interrupted.is_set():
            raise KeyboardInterrupt
        return function(item)
    except BaseException as error:
        if is_interruption(error):
            _interrupted.set()
        raise
    finally:
        _note_interruptions()


def _map_on_cluster(function: Callable[[T], R], items: Iterable[T], scheduler: str) -> Iterator[R]:
    try:
        from distributed import Client, KilledWorker
    except ImportError as error:
        raise RteError("--scheduler needs Dask", "In the checkout, run: pip install '.[cluster]'") from error
    try:
        client = Client(scheduler, timeout=10)
    except (OSError, ValueError) as error:
        remedy = "Start one with `dask scheduler` and give its address."
        raise RteError(f"no Dask scheduler answers at {scheduler}", remedy) from error

    def result_of(future: Future[R]) -> R:
        """Dask itself would wait for a worker for ever."""
        idle_rounds = 0
        while wait([future], _SECONDS_BETWEEN_LOOKS).not_done:
            idle_rounds = 0 if client.nthreads() else idle_rounds + 1
            if idle_rounds == _LOOKS_FOR_A_WORKER:
                raise RteError(f"the cluster at {scheduler} has no worker", f"Start one. {_RESUME}")
        return future.result()

    try:
        with client:
            workers = max(2, sum(client.nthreads().values()))
            yield from _map_in_order(client.get_executor(pure=False), function, items, workers, result_of)
    except KilledWorker as error:
        remedy = f"See the workers' logs; if memory ran out, give them more. {_RESUME}"
        raise RteError("one worker after another died on the same batch", remedy) from error
    except (CancelledError, OSError) as error:
        raise RteError(f"the work on the cluster at {scheduler} broke off ({error})", _RESUME) from error


def _map_in_order(
    executor: Executor,
    function: Callable[[T], R],
    items: Iterable[T],
    workers: int,
    result_of: Callable[[Future[R]], R],
) -> Iterator[R]:
    # Executor.map would read all the items at once.
    pending: deque[Future[R]] = deque()
    try:
        for item in items:
            pending.append(executor.submit(function, item))
            if len(pending) > workers * _TASKS_AHEAD_PER_WORKER:
                yield result_of(pending.popleft())
        while pending:
            yield result_of(pending.popleft())
    finally:
        for future in pending:
            future.cancel()
