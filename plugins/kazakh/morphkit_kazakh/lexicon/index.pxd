cimport cython

from morphkit_kazakh.lexicon.lexemes cimport Base, Lexemes, Start

cdef Py_ssize_t _LEMMA_START, _LEMMA_END, _KIND, _START, _HAS_HOMONYM, _ROW_LENGTH

cdef class Lexicon:
    cdef readonly Lexemes lexemes
    cdef readonly frozenset exceptional
    cdef dict _bases, _irregular, _users
    cdef list _kinds, _starts
    cdef str _lemmas
    cdef object _automaton, _table, _rows, _weights

    @cython.locals(base=Base, name_share=double)
    cpdef list read(self, str text, bint is_capitalised)
    @cython.locals(found=list, end=Py_ssize_t, base=Base)
    cpdef list bases_in(self, str text)
    @cython.locals(found=list, base=Base)
    cpdef list bases_spelled(self, str text)
    @cython.locals(base=Base)
    cdef _add(self, entry)
    cdef Base _first_base(self, str text)
    @cython.locals(base=Base, homonym=Base, lemma=str)
    cdef Base _unpack(self, str text, Py_ssize_t row)
    @cython.locals(at=Py_ssize_t)
    cdef _entry(self, Py_ssize_t row)
    cdef Start _start(self, Py_ssize_t number)
