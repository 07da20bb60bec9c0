"""The stem dictionary against a naive list, and the file that holds it."""

import struct
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morphkit import DataError
from morphkit.tables.build.dictionary_writer import write_dictionary
from morphkit.tables.lookup.inventory import dictionary_entries
from morphkit.tables.store.container import map_sections, write_sections
from morphkit.tables.store.dictionary import FAN_OUT, MAX_PREFIXES, StemDictionary

keys = st.lists(st.sampled_from(b"ab \xff"), max_size=6).map(bytes)
entry_lists = st.lists(st.tuples(keys, st.integers(0, 2**32)), max_size=60)


@given(entry_lists, st.lists(keys, max_size=10), st.integers(1, 64))
def test_prefixes_equal_those_of_a_plain_list(entries, texts, block_size):
    dictionary = StemDictionary(write_dictionary("d", entries, block_size), "d")
    for text in [*texts, *(key + b"a" for key, _ in entries)]:
        found = dictionary.prefixes(bytearray(text))
        assert found == [(value, len(key)) for key, value in sorted(entries) if text.startswith(key)]


@given(entry_lists, st.integers(1, 64))
def test_the_blocks_hold_every_entry_and_no_other(entries, block_size):
    assert set(dictionary_entries(write_dictionary("d", entries, block_size), "d")) == set(entries)


def test_one_block_answers_a_query_whose_stem_sorts_far_before_it():
    entries = [(b"par", 1), *((b"paro%03d" % n, 2) for n in range(500)), (b"party", 3)]
    sections = write_dictionary("d", entries, 64)
    starts = memoryview(sections["d.block_starts"]).cast("I")
    assert len(starts) > 10
    assert max(end - start for start, end in pairwise(starts)) < 100
    sections["d.blocks"] = bytes(starts[-2]) + sections["d.blocks"][starts[-2] :]
    assert StemDictionary(sections, "d").prefixes(bytearray(b"pary")) == [(1, 3)]


def test_keys_store_only_what_differs_from_the_key_before():
    entries = [(b"stone", 1), (b"stool", 2), (b"stool", 4)]
    assert write_dictionary("d", entries)["d.blocks"] == b"\0\5\1stone\1" + b"\3\2\2ol\2\4"


def test_a_key_may_have_more_values_than_one_entry_holds():
    entries = [(b"key", 2**32 + number) for number in range(MAX_PREFIXES)]
    dictionary = StemDictionary(write_dictionary("d", entries), "d")
    assert dictionary.prefixes(bytearray(b"keys")) == [(value, 3) for _, value in entries]


@pytest.mark.parametrize("count", [FAN_OUT, FAN_OUT + 1, FAN_OUT**2, FAN_OUT**2 + 1, FAN_OUT**3 + 1])
def test_every_block_is_found_at_any_depth_of_the_tree(count):
    keys = [b"%04d" % number for number in range(count - 1)] + [b"\xff" * 9]
    dictionary = StemDictionary(write_dictionary("d", zip(keys, range(count), strict=True), 1), "d")
    assert [dictionary.prefixes(bytearray(key)) for key in keys] == [[(n, len(key))] for n, key in enumerate(keys)]


def test_an_overlong_key_is_refused():
    with pytest.raises(DataError, match="the limit is 255"):
        write_dictionary("d", [(b"a" * 256, 1)])


@pytest.fixture
def stored(tmp_path):
    path = tmp_path / "small.lexicon"
    write_sections(path, write_dictionary("d", [(b"key", 7)]))
    return path


def test_a_mapped_file_answers_queries(stored):
    assert StemDictionary(map_sections(stored), "d").prefixes(bytearray(b"keys")) == [(7, 3)]


def test_a_file_cut_off_at_any_byte_is_refused(stored):
    whole = stored.read_bytes()
    for size in range(1, len(whole)):
        stored.write_bytes(whole[:size])
        with pytest.raises(DataError, match="cut off"):
            map_sections(stored)


def test_a_file_with_any_byte_changed_is_refused(stored):
    whole = stored.read_bytes()
    for index in range(len(whole)):
        stored.write_bytes(whole[:index] + bytes([whole[index] ^ 0x10]) + whole[index + 1 :])
        with pytest.raises(DataError, match=stored.name):
            map_sections(stored)


@pytest.mark.parametrize("content", [b"", b"PK\3\4" + bytes(100), "слово".encode()])
def test_a_foreign_file_is_refused(stored, content):
    stored.write_bytes(content)
    with pytest.raises(DataError, match="not a compiled morphkit lexicon"):
        map_sections(stored)


def test_another_format_version_is_named(stored):
    whole = stored.read_bytes()
    stored.write_bytes(whole[:8] + struct.pack("<H", 99) + whole[10:])
    with pytest.raises(DataError, match="format version 99"):
        map_sections(stored)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(DataError, match=r"none\.lexicon: No such file"):
        map_sections(tmp_path / "none.lexicon")
