cimport cython

from morphkit_kazakh.lexicon cimport stems
from morphkit_kazakh.lexicon.lexemes cimport Base, Lexemes, new_entry

cdef Py_ssize_t _SHORT

cdef class Lexicon:
    cdef readonly Lexemes lexemes
    cdef readonly set exceptional
    cdef dict _bases, _waiting, _irregular, _listed
    cdef object _lock

    @cython.locals(base=Base, name_share=double)
    cpdef list read(self, str text, bint is_capitalised)
    @cython.locals(found=list, end=Py_ssize_t, start=str, base=Base)
    cpdef list bases_in(self, str text)
    @cython.locals(tab=Py_ssize_t, lemma=str, has_overrides=bint, root=str, others=str)
    cdef _queue(self, str line)
    @cython.locals(lines=str)
    cdef _prepare(self, str root)
    cdef _add_line(self, str line)
    @cython.locals(base=Base)
    cdef _add(self, entry)

@cython.locals(cells=list)
cpdef parse_stem(str line)
