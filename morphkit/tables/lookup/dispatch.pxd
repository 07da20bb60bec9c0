cimport cython

from morphkit.tables.lookup.lexicon cimport Lexicon

@cython.final
cdef class Dispatch:
    cdef Lexicon _lexicon
    cdef object _otherwise, _lemma_otherwise

    cpdef object analyze(self, str word, guess=*)

    @cython.locals(lemmas=list, index=Py_ssize_t)
    cpdef list first_lemmas(self, list words)
