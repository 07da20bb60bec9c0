cimport cython

from morphkit.tables.store.arrays cimport Arrays
from morphkit_russian.new_words.table cimport LemmaTable

@cython.final
cdef class LemmaGuesser:
    cdef object _russian, _features
    cdef Arrays _arrays
    cdef frozenset _prefixes
    cdef LemmaTable _table
    cdef dict _known_facts

    @cython.locals(model=Py_ssize_t)
    cdef _example(self, paradigm)

    @cython.locals(arrays=Arrays)
    cdef tuple _facts(self, Py_ssize_t kind)

    @cython.locals(shares=dict, paradigms=list, arrays=Arrays, tail=str, base=str, kind=Py_ssize_t)
    cdef _by_type(self, str lemma, str text, hints, model)

    @cython.locals(shares=dict, examples=dict, kind=Py_ssize_t, number=Py_ssize_t)
    cdef tuple _shares(self, str plain, hints)

    @cython.locals(merged=dict, by_spelling=dict, ranked=list, total=double, share=double, score=double,
                   kind=Py_ssize_t, spelling=Py_ssize_t)
    cdef list _ranked(self, dict shares)
