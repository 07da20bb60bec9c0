cimport cython

from morphkit.tables.arrays cimport Arrays, letter_case
from morphkit.tables.dictionary cimport StemDictionary
from morphkit.tables.reading cimport Reading, new_reading, rank
from morphkit.tables.usage cimport Usage

@cython.final
cdef class Lexicon:
    cdef readonly object sections
    cdef readonly str source
    cdef readonly Arrays arrays
    cdef readonly StemDictionary stems
    cdef Usage _usage
    cdef const unsigned char[::1] _codes
    cdef Py_ssize_t _alphabet_size
    cdef dict _written_as
    cdef str _optional_letters
    cdef list _case_weights

    @cython.locals(lower=str, plain=str, key=bytearray, readings=list, case=Py_ssize_t, weight=double, reading=Reading)
    cpdef list lookup(self, str text, str word=*)

    @cython.locals(letter=Py_UCS4)
    cpdef str plain(self, str lower)

    @cython.locals(key=bytearray, index=Py_ssize_t, number=Py_ssize_t)
    cpdef bytearray key(self, str text)

    @cython.locals(arrays=Arrays, readings=list, hits=list, node=Py_ssize_t, position=Py_ssize_t, index=Py_ssize_t,
                   hit=cython.longlong, entry=Py_ssize_t, known=Py_ssize_t, place=Py_ssize_t, reading=Reading)
    cpdef list matches(self, bytearray key, str plain, str word)

    @cython.locals(node=Py_ssize_t, position=Py_ssize_t)
    cdef Py_ssize_t ending_node(self, bytearray key, Py_ssize_t length) except -1

    @cython.locals(arrays=Arrays, first=Py_ssize_t, last=Py_ssize_t, low=Py_ssize_t, high=Py_ssize_t, end=Py_ssize_t,
                   middle=Py_ssize_t, cell=Py_ssize_t)
    cdef void add_forms(self, list readings, str word, Py_ssize_t kind, Py_ssize_t node, double weight, str source) except *

    @cython.locals(kept=list, reading=Reading, spelled=str, index=Py_ssize_t)
    cdef list _with_letters_of(self, str lower, list readings)
