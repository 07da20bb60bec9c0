cimport cython

from morphkit.tables.lookup.lexicon cimport Lexicon

@cython.final
cdef class Dispatch:
    cdef Lexicon _lexicon
    cdef object _otherwise

    @cython.locals(found=list)
    cpdef object analyze(self, str word, guess=*)
