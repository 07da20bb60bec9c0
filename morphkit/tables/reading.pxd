cimport cython

from morphkit.analysis cimport Analysis
from morphkit.tables.arrays cimport Arrays

cdef class Reading(Analysis):
    cdef Arrays _arrays
    cdef str _base, _respelling, _text
    cdef int _case
    cdef unsigned int _cell, _kind

    @cython.locals(arrays=Arrays, text=str, base=str, start=Py_ssize_t, cut=Py_ssize_t)
    cdef str _get_base(self)
    @cython.locals(arrays=Arrays)
    cdef str _get_lemma(self)
    cdef object _get_tag(self)
    @cython.locals(arrays=Arrays, parts=list)
    cdef tuple _get_morphemes(self)
    @cython.locals(reading=Reading)
    cpdef Reading rebased(self, str word, str base, double score, str source)

@cython.locals(reading=Reading)
cpdef Reading new_reading(Arrays arrays, str word, Py_ssize_t kind, Py_ssize_t cell, double score, str source)

@cython.locals(strings=list, stems=list, forms=list, first=Py_ssize_t, kind=Py_ssize_t, index=Py_ssize_t,
               stem=Py_ssize_t, cell=Py_ssize_t, text=str, ending=str, form=Reading)
cpdef tuple model_forms(Arrays arrays, Py_ssize_t model, str base, str source)

@cython.locals(letters=list)
cpdef str respell(str base, str respelling)

@cython.locals(total=double, index=Py_ssize_t, place=Py_ssize_t, reading=Reading, other=Reading)
cpdef list rank(list readings)
