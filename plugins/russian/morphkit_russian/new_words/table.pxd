cimport cython

from morphkit.tables.store.dictionary cimport StemDictionary

@cython.final
cdef class LemmaTable:
    cdef StemDictionary _suffixes
    cdef const unsigned int[::1] _starts, _word_starts
    cdef const unsigned short[::1] _types, _counts, _examples
    cdef readonly const unsigned short[::1] model_type, model_spelling, model_example
    cdef object _words

    cpdef str word(self, Py_ssize_t number)

    @cython.locals(shares=dict, examples=dict, votes=list, left=double, doubt=double, unit=double, hit=cython.longlong,
                   start=Py_ssize_t, end=Py_ssize_t, vote=Py_ssize_t, total=Py_ssize_t, kind=object)
    cpdef tuple shares(self, bytearray backwards, fits, double least)
