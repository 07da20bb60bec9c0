cimport cython

from morphkit.intrinsics cimport move_up, prefetch, put, room_for
from morphkit.tables.store.arrays cimport Arrays, letter_case
from morphkit.tables.store.dictionary cimport StemDictionary
from morphkit.tables.lookup.reading cimport Reading, cut_lemma, filled, new_reading, rank_by_lemma
from morphkit.tables.lookup.usage cimport Usage

cdef int _OPTIONAL_LETTER
cdef const int _ENTRY_SHIFT, _NODE_SHIFT, _NODE_MASK, _LENGTH_MASK, _NODE_FILTER, _LONGEST_KEY
cdef const double _MAJORITY

cdef struct Search:
    Py_ssize_t length, count, size, run, lost, case
    double total
    unsigned char[256] key
    long long[128] fits
    Py_ssize_t[128] firsts, ends

@cython.final
cdef class Lexicon:
    cdef readonly object sections
    cdef readonly str source
    cdef readonly Arrays arrays
    cdef readonly StemDictionary stems
    cdef type _reading_class
    cdef Usage _usage
    cdef const unsigned char[::1] _codes, _losses
    cdef Py_ssize_t _alphabet_size
    cdef dict _written_as
    cdef str _optional_letters
    cdef double[9] _case_weights

    cpdef list lookup(self, str text, str word=*)

    @cython.locals(search=Search[1])
    cdef tuple readings(self, str text, str word)

    @cython.locals(search=Search[1])
    cpdef bint has(self, str text) except -1

    @cython.locals(search=Search[1], leader=Py_ssize_t, reading=Reading, entry=Py_ssize_t, arrays=Arrays, text=str,
                   respelling=str)
    cpdef str first_lemma(self, str word)

    @cython.locals(search=Search[1], readings=list, plain=str, stem=Py_ssize_t, place=Py_ssize_t)
    cpdef list matches(self, str text)

    @cython.locals(letter=Py_UCS4)
    cpdef str plain(self, str lower)

    @cython.locals(key=bytearray)
    cpdef bytearray key(self, str text)

    @cython.locals(lost=int, index=Py_ssize_t, letter=Py_UCS4, number=Py_ssize_t)
    cdef int _encode(self, str text, unsigned char* key) except -1

    cdef inline str _text(self, Search* search, str text)

    @cython.locals(count=Py_ssize_t, index=Py_ssize_t, fit=cython.longlong)
    cdef Py_ssize_t fitting_stems(self, const unsigned char* key, Py_ssize_t size, long long* stems) noexcept

    @cython.locals(nodes=cython.longlong[257], count=Py_ssize_t, block=Py_ssize_t, index=Py_ssize_t,
                   entry=cython.longlong, length=Py_ssize_t)
    cdef Py_ssize_t _likely_stems(self, const unsigned char* key, Py_ssize_t size, long long* stems) noexcept

    cdef Py_ssize_t entry_of(self, long long fit) noexcept
    cdef Py_ssize_t node_of(self, long long fit) noexcept
    cdef Py_ssize_t length_of(self, long long fit) noexcept

    @cython.locals(mark=cython.uint, index=Py_ssize_t, fit=cython.longlong, kind=Py_ssize_t, node=Py_ssize_t,
                   first=Py_ssize_t, end=Py_ssize_t)
    cdef bint _find(self, str text, Search* search) except -1

    @cython.locals(arrays=Arrays, entry=Py_ssize_t, weight=double)
    cdef inline double _weight(self, Search* search, Py_ssize_t stem, Py_ssize_t place) noexcept

    @cython.locals(score=double, case=Py_ssize_t)
    cdef inline double _score(self, Search* search, Py_ssize_t stem, Py_ssize_t place, Py_ssize_t number) noexcept

    @cython.locals(leader=Py_ssize_t, most=double, total=double, share=double, number=Py_ssize_t, stem=Py_ssize_t,
                   place=Py_ssize_t)
    cdef Py_ssize_t _weigh(self, Search* search) noexcept

    @cython.locals(plain=str, leader=Py_ssize_t, room=tuple, number=Py_ssize_t, top_stem=Py_ssize_t, stem=Py_ssize_t,
                   place=Py_ssize_t, score=double, rank=Py_ssize_t, other=Reading)
    cdef tuple _ranked(self, Search* search, str text, str word)

    @cython.locals(arrays=Arrays, entry=Py_ssize_t, reading_class=type, reading=Reading)
    cdef Reading _reading(self, Search* search, Py_ssize_t stem, Py_ssize_t place, str plain, str word, double score)

    @cython.locals(node=Py_ssize_t)
    cdef Py_ssize_t _walk_endings(self, const unsigned char* key, Py_ssize_t size, long long* nodes) noexcept

    cdef inline Py_ssize_t _may_take(self, Py_ssize_t kind, Py_ssize_t node) noexcept

    @cython.locals(node=Py_ssize_t, position=Py_ssize_t)
    cdef Py_ssize_t ending_node(self, const unsigned char* backwards, Py_ssize_t length) noexcept

    @cython.locals(arrays=Arrays, first=Py_ssize_t, low=Py_ssize_t, end=Py_ssize_t, count=Py_ssize_t, half=Py_ssize_t)
    cdef Py_ssize_t first_cell(self, Py_ssize_t kind, Py_ssize_t node) noexcept

    @cython.locals(arrays=Arrays, end=Py_ssize_t)
    cdef Py_ssize_t end_of_cells(self, Py_ssize_t kind, Py_ssize_t node, Py_ssize_t first) noexcept

    cdef Py_ssize_t longer_ending(self, Py_ssize_t node, Py_ssize_t letter) noexcept

    @cython.locals(reading=Reading)
    cdef Reading reading(self, str word, str base, Py_ssize_t kind, Py_ssize_t cell, double score)

    @cython.locals(arrays=Arrays, first=Py_ssize_t, place=Py_ssize_t, cell=Py_ssize_t)
    cdef void add_forms(self, list readings, str word, Py_ssize_t kind, Py_ssize_t node, double weight,
                        str source) except *

    @cython.locals(kept=list, reading=Reading, spelled=str, letter=Py_UCS4, index=Py_ssize_t)
    cdef list _with_letters_of(self, str lower, list readings)
