cimport cython

from morphkit_kazakh.lexicon.lazy_analysis cimport new_reading
from morphkit_kazakh.lexicon.lexemes cimport Base, Lexemes, Start
from morphkit_kazakh.suffixes.endings cimport Automaton

cdef Py_ssize_t _ROOT, _LEMMA_START, _LEMMA_END, _KIND, _START, _ROW_LENGTH

@cython.locals(middle=Py_ssize_t, found=Py_UCS4)
cpdef Py_ssize_t find_letter(str letters, Py_UCS4 letter, Py_ssize_t start, Py_ssize_t end) except -2

cdef class Trie:
    cdef str _letters, _lemmas
    cdef list _kinds, _starts
    cdef Automaton _automaton
    cdef object _features, _table, _replaced
    cdef const unsigned int[::1] _children, _spelled, _rows
    cdef const double[::1] _weights

    cdef Py_ssize_t child(self, Py_ssize_t node, Py_UCS4 letter) except -2
    @cython.locals(node=Py_ssize_t, length=Py_ssize_t, row=Py_ssize_t)
    cdef add_bases(self, list bases, str text, Py_ssize_t shortest)
    @cython.locals(node=Py_ssize_t, length=Py_ssize_t, row=Py_ssize_t, start=Start, endings=tuple, lemma=str,
                   stem_weight=double, share=double, weight=double, suffixes=tuple)
    cdef add_readings(self, list readings, str text, double name_share)
    @cython.locals(words=list, letter=str, length=Py_ssize_t, end=Py_ssize_t, child=Py_ssize_t, row=Py_ssize_t, stem=str)
    cpdef list words_meant(self, list meant, Py_ssize_t at, Py_ssize_t node, str spelled)
    cpdef entry(self, Py_ssize_t row)
    @cython.locals(at=Py_ssize_t)
    cdef str _lemma(self, Py_ssize_t row)
    cdef tuple _kind(self, Py_ssize_t row)
    cdef bint _is_replaced(self, Py_ssize_t row) except -1
    @cython.locals(base=Base, weight=double)
    cdef Base _base(self, Py_ssize_t row, str text)
    @cython.locals(number=Py_ssize_t, start=Start)
    cdef Start _start(self, Py_ssize_t row)

cdef class Lexicon:
    cdef readonly Lexemes lexemes
    cdef list _tries
    cdef readonly frozenset exceptional
    cdef dict _irregular

    @cython.locals(readings=list, trie=Trie)
    cpdef list read(self, str text, bint is_capitalised)
    @cython.locals(found=list, trie=Trie)
    cpdef list bases_in(self, str text, Py_ssize_t shortest=*)
    @cython.locals(base=Base, regular=dict)
    cpdef list entries(self, str lemma)
