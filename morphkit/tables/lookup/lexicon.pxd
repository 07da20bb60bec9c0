cimport cython

from morphkit.tables.store.arrays cimport Arrays, letter_case
from morphkit.tables.store.dictionary cimport StemDictionary
from morphkit.tables.lookup.reading cimport Reading, cut_base, new_reading, rank_by_lemma
from morphkit.tables.lookup.usage cimport Usage

cdef int _OPTIONAL_LETTER
cdef const int _ENTRY_SHIFT, _NODE_SHIFT, _NODE_MASK, _LENGTH_MASK, _NODE_FILTER

@cython.final
cdef class Lexicon:
    cdef readonly object sections
    cdef readonly str source
    cdef readonly Arrays arrays
    cdef readonly StemDictionary stems
    cdef Usage _usage
    cdef const unsigned char[::1] _codes, _losses
    cdef Py_ssize_t _alphabet_size
    cdef dict _written_as
    cdef str _optional_letters
    cdef double[9] _case_weights

    @cython.locals(key=cython.uchar[256], lost=int, stems=cython.longlong[128], count=Py_ssize_t, mark=cython.uint)
    cpdef list lookup(self, str text, str word=*)

    @cython.locals(key=cython.uchar[256], lost=int, stems=cython.longlong[128], count=Py_ssize_t, reading=Reading,
                   entry=Py_ssize_t, length=Py_ssize_t, arrays=Arrays, leader=Py_ssize_t, kind=Py_ssize_t,
                   respelling=str, base=str, tail=str, lemma=str, mark=cython.uint)
    cpdef str first_lemma(self, str word)

    @cython.locals(key=bytearray, stems=cython.longlong[128], lost=int)
    cpdef list matches(self, str text)

    @cython.locals(letter=Py_UCS4)
    cpdef str plain(self, str lower)

    @cython.locals(key=bytearray)
    cpdef bytearray key(self, str text)

    @cython.locals(lost=int, index=Py_ssize_t, letter=Py_UCS4, number=Py_ssize_t)
    cdef int _encode(self, str text, unsigned char* key) except -1

    @cython.locals(arrays=Arrays, block=Py_ssize_t, hits=Py_ssize_t, count=Py_ssize_t, fit=cython.longlong,
                   nodes=cython.longlong[257], index=Py_ssize_t, entry=cython.longlong, length=Py_ssize_t)
    cdef Py_ssize_t fitting_stems(self, const unsigned char* key, Py_ssize_t size, long long* stems) except -1

    cdef Py_ssize_t entry_of(self, long long fit) noexcept
    cdef Py_ssize_t node_of(self, long long fit) noexcept
    cdef Py_ssize_t length_of(self, long long fit) noexcept

    @cython.locals(arrays=Arrays, plain=str, readings=list, entry=Py_ssize_t, node=Py_ssize_t,
                   index=Py_ssize_t, known=Py_ssize_t, place=Py_ssize_t, reading=Reading)
    cdef list _readings(self, const long long* stems, Py_ssize_t count, str text, str word, int lost)

    @cython.locals(case=Py_ssize_t, reading=Reading)
    cdef list _ranked(self, list readings, unsigned int mark, str text, int lost)

    @cython.locals(arrays=Arrays, case=Py_ssize_t, run=Py_ssize_t, number=Py_ssize_t, leader=Py_ssize_t,
                   index=Py_ssize_t, entry=Py_ssize_t, node=Py_ssize_t, kind=Py_ssize_t, place=Py_ssize_t, score=double,
                   most=double, total=double)
    cdef Py_ssize_t _leading_stem(self, const long long* stems, Py_ssize_t count, unsigned int mark, str text,
                                  int lost) except -2

    @cython.locals(node=Py_ssize_t)
    cdef Py_ssize_t _walk_endings(self, const unsigned char* key, Py_ssize_t size, long long* nodes) noexcept

    cdef inline Py_ssize_t _may_take(self, Py_ssize_t kind, Py_ssize_t node) noexcept

    @cython.locals(node=Py_ssize_t, position=Py_ssize_t)
    cdef Py_ssize_t ending_node(self, const unsigned char* backwards, Py_ssize_t length) noexcept

    @cython.locals(arrays=Arrays, first=Py_ssize_t, low=Py_ssize_t, end=Py_ssize_t, count=Py_ssize_t, half=Py_ssize_t)
    cdef Py_ssize_t first_cell(self, Py_ssize_t kind, Py_ssize_t node) noexcept

    cdef Py_ssize_t longer_ending(self, Py_ssize_t node, Py_ssize_t letter) noexcept

    @cython.locals(reading=Reading)
    cdef Reading reading(self, str word, str base, Py_ssize_t kind, Py_ssize_t cell, double score)

    @cython.locals(arrays=Arrays, place=Py_ssize_t, end=Py_ssize_t, cell=Py_ssize_t)
    cdef void add_forms(self, list readings, str word, Py_ssize_t kind, Py_ssize_t node, double weight,
                        str source) except *

    @cython.locals(kept=list, reading=Reading, spelled=str, letter=Py_UCS4, index=Py_ssize_t)
    cdef list _with_letters_of(self, str lower, list readings)
