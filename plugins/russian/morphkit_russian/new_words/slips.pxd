cimport cython

from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit_russian.new_words.candidates cimport Candidates
from morphkit_russian.new_words.table cimport LemmaTable, Letters

cdef double _CHANCE, _HEAVIEST_WORD
cdef Py_ssize_t _SHORTEST_WORD

@cython.final
@cython.no_gc
cdef class Slip:
    cdef readonly str written, meant
    cdef readonly bint is_final
    cdef readonly double chance

@cython.final
cdef class Slips:
    cdef Lexicon _lexicon
    cdef LemmaTable _table
    cdef list _slips

    @cython.locals(letters=Letters, enough=double, place=Py_ssize_t, slips=list, slip=Slip, end=Py_ssize_t,
                   chance=double)
    cdef void read(self, Candidates found, double least, str word, list readings) except *

    @cython.locals(key=cython.uchar[96], fits=cython.longlong[128], lexicon=Lexicon, weight=double, index=Py_ssize_t,
                   entry=Py_ssize_t)
    cdef double _weight(self, Candidates found) except -1

    cdef void _add(self, str text, Py_ssize_t place, Slip slip, double chance, str word, list readings) except *
