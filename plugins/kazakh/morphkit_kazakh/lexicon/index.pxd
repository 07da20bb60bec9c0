cimport cython

from morphkit_kazakh.lexicon.lexemes cimport Base, Lexemes, Start
from morphkit_kazakh.suffixes.endings cimport Automaton

cdef Py_ssize_t _ROOT, _LEMMA_START, _LEMMA_END, _KIND, _START, _ROW_LENGTH

cdef class Trie:
    cdef str _letters, _lemmas
    cdef list _kinds, _bases, _starts
    cdef Automaton _automaton
    cdef object _table, _replaced
    cdef const unsigned int[::1] _children, _spelled, _rows
    cdef const double[::1] _weights

    cpdef Py_ssize_t child(self, Py_ssize_t node, str letter) except -2
    @cython.locals(bases=list, row=Py_ssize_t)
    cpdef list bases(self, Py_ssize_t node, str text, Py_ssize_t length)
    @cython.locals(words=list, letter=str, child=Py_ssize_t, stem=str, base=Base)
    cpdef list words_meant(self, list meant, Py_ssize_t at, Py_ssize_t node, str spelled)
    @cython.locals(at=Py_ssize_t)
    cpdef entry(self, Py_ssize_t row)
    @cython.locals(base=Base, weight=double)
    cdef Base _base(self, Py_ssize_t row, entry, str text)
    cdef Start _start(self, Py_ssize_t number)

cdef class Lexicon:
    cdef readonly Lexemes lexemes
    cdef list _tries
    cdef readonly frozenset exceptional
    cdef dict _irregular

    @cython.locals(base=Base, name_share=double)
    cpdef list read(self, str text, bint is_capitalised)
    @cython.locals(found=list, trie=Trie, node=Py_ssize_t, at=Py_ssize_t)
    cpdef list bases_in(self, str text)
    @cython.locals(base=Base, regular=dict)
    cpdef list entries(self, str lemma)
