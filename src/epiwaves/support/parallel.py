"""Spreading independent pieces of work over cores."""

import multiprocessing
import os
import sys
import threading
import time
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from typing import Any, TypeVar

Piece = TypeVar("Piece")
Result = TypeVar("Result")
_WORK: list[Callable[[Any], Any]] = []  # in a worker


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(work: Callable[[Piece], Result], pieces: Sequence[Piece], cores: int) -> Iterator[Result]:
    """`map(work, pieces)` on `cores` cores.

    The first piece is done here, so that forked workers inherit the code that it compiled. Where forking is
    unsafe, threads serve: the models' inner loops release the interpreter's lock.
    """
    yield from map(work, pieces[:1])
    if cores == 1 or len(pieces) < 3:
        yield from map(work, pieces[1:])
        return
    pool: Executor
    if sys.platform == "linux" and not multiprocessing.current_process().daemon:
        fork = multiprocessing.get_context("fork")
        pool = ProcessPoolExecutor(min(cores, len(pieces)), fork, _start_worker, (os.getpid(), work))
        work = _inherited_work
    else:
        pool = ThreadPoolExecutor(cores)
    try:
        with warnings.catch_warnings():
            # From 3.12 on, Python warns of any other thread, and importing pandas starts one for Arrow's
            # allocator. That allocator, and the BLAS under NumPy, make themselves safe across a fork.
            warnings.filterwarnings("ignore", ".*is multi-threaded, use of fork", DeprecationWarning)
            results = pool.map(work, pieces[1:])
        yield from results
    finally:
        pool.shutdown(cancel_futures=True)


def _inherited_work(piece: Any) -> Any:
    return _WORK[-1](piece)


def _start_worker(parent: int, work: Callable[[Any], Any]) -> None:
    """The work comes with the fork, since it may hold a user's class that cannot be pickled.

    A worker whose parent was killed would wait for work for ever, so it watches for that.
    """
    _WORK.append(work)

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.5)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
