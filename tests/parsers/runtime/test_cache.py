import random
import sqlite3
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing

import numpy as np
import pytest

from matching.verdict import Label
from parsers.runtime import cache
from parsers.runtime.cache import DiskCache, trim

ENTRIES = {f"text {number}": [number, "word " * number] for number in range(300)}
KEYS = list(ENTRIES)


@pytest.fixture
def filled(tmp_path):
    disk = DiskCache(tmp_path, "model")
    disk.put(ENTRIES)
    return disk


def test_values_come_back_only_under_their_identity(filled, tmp_path):
    assert DiskCache(tmp_path, "model").get([*KEYS, "absent"]) == ENTRIES
    assert DiskCache(tmp_path, "retrained").get(KEYS) == {}


def test_an_entry_under_another_key_is_not_served(filled):
    with closing(sqlite3.connect(filled.path)) as database, database:
        database.execute("UPDATE keys SET block = 1")
    assert filled.get(KEYS[:1] + KEYS[100:]) == {KEYS[0]: ENTRIES[KEYS[0]]}


def test_an_entry_that_json_cannot_hold_costs_no_other(tmp_path):
    disk = DiskCache(tmp_path, "model")
    disk.put({"half \ud800": 1, "whole": {Label.UNKNOWN: np.float32(0.5)}})
    assert disk.get(["half \ud800", "whole"]) == {"whole": {"unknown": 0.5}}


@pytest.mark.parametrize("seed", range(60))
def test_damage_loses_entries_but_never_changes_one(filled, seed):
    choose = random.Random(seed)
    contents = bytearray(filled.path.read_bytes())
    # The header, the schema at the end of the first page, or anywhere.
    start, end = choose.choice([(0, 100), (3950, 4096), (0, len(contents))])
    for _ in range(choose.choice([1, 20])):
        contents[choose.randrange(start, end)] = choose.randrange(256)
    filled.path.write_bytes(contents[: choose.choice([len(contents), len(contents), 9000])])
    assert all(ENTRIES[key] == value for key, value in filled.get(KEYS).items())


def test_a_damaged_file_is_started_afresh(filled, caplog):
    filled.path.write_bytes(b"not a database" * 100)
    assert filled.get(KEYS) == {}
    assert "was damaged" in caplog.text
    filled.put(ENTRIES)
    assert filled.get(KEYS) == ENTRIES


def test_a_full_cache_keeps_what_it_has(filled, monkeypatch, caplog):
    monkeypatch.setattr(cache, "MAX_BYTES", filled.path.stat().st_size)
    filled.put({f"more {key}": value for key, value in ENTRIES.items()})
    assert "disk is full" in caplog.text
    assert filled.get(KEYS) == ENTRIES


def test_a_locked_cache_is_left_alone(filled, monkeypatch, caplog):
    monkeypatch.setattr(cache, "_SECONDS_TO_WAIT", 0)
    with closing(sqlite3.connect(filled.path)) as other_run:
        other_run.execute("BEGIN EXCLUSIVE")
        assert filled.get(KEYS) == {}
    assert "locked" in caplog.text
    assert filled.get(KEYS) == ENTRIES


def test_a_folder_that_cannot_be_made(filled, caplog):
    disk = DiskCache(filled.path / "below a file", "model")
    disk.put(ENTRIES)
    assert disk.get(KEYS) == {}
    assert caplog.text.count("going on without it") == 1


def test_two_processes_share_a_file(tmp_path):
    disk = DiskCache(tmp_path, "model")
    with ProcessPoolExecutor(2) as pool:
        list(pool.map(disk.put, ({key: value} for key, value in ENTRIES.items())))
    assert disk.get(KEYS) == ENTRIES


def test_trimming_keeps_within_the_limit(filled, tmp_path, monkeypatch):
    for identity in "ab":
        DiskCache(tmp_path, identity).put(ENTRIES)
    monkeypatch.setattr(cache, "MAX_BYTES", 2 * filled.path.stat().st_size)
    trim(tmp_path)
    assert len(list(tmp_path.iterdir())) == 2
