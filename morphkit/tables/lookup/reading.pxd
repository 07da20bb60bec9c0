cimport cython

from morphkit.intrinsics cimport joined, put, room_for, spliced
from morphkit.model.analysis cimport Analysis
from morphkit.tables.store.arrays cimport Arrays

cdef int _CELL_BITS, _CELL_MASK

@cython.no_gc
cdef class Reading(Analysis):
    cdef Arrays _arrays
    cdef str _base, _respelling, _text
    cdef unsigned short _case, _ending_length
    cdef unsigned int _cell, _kind

    @cython.locals(stem_length=Py_ssize_t)
    cdef str with_tail(self, str tail)
    cdef str _get_base(self)
    cdef str _get_lemma(self)
    cdef object _get_tag(self)
    cdef str _get_pos(self)
    cdef object _get_bits(self)
    @cython.locals(arrays=Arrays, kind=Py_ssize_t)
    cdef str _spelling(self)
    @cython.locals(arrays=Arrays, parts=list)
    cdef tuple _get_morphemes(self)
    @cython.locals(reading=Reading)
    cpdef Reading rebased(self, str word, str base, double score, str source)
    @cython.locals(reading=Reading)
    cpdef Reading misspelled(self, str word, str base, double score)
    cpdef tuple forms(self)
    @cython.locals(arrays=Arrays, model=Py_ssize_t, only=Reading, packed=bytes, index=Py_ssize_t, kind=Py_ssize_t,
                   cell=Py_ssize_t)
    cpdef Reading only_form(self, bits)

cpdef Reading new_reading(Arrays arrays, str word, Py_ssize_t kind, Py_ssize_t cell, double score, str source)

cpdef Reading filled(Reading reading, Arrays arrays, str word, Py_ssize_t kind, Py_ssize_t cell, double score,
                     str source)

@cython.locals(strings=list, stems=list, forms=tuple, start=Py_ssize_t, first=Py_ssize_t, kind=Py_ssize_t,
               index=Py_ssize_t, stem=Py_ssize_t, cell=Py_ssize_t, text=str, ending=str, word=str, form=Reading,
               prefix=str, tail=str)
cpdef tuple model_forms(Arrays arrays, Py_ssize_t model, str base, str source)

@cython.locals(letters=list)
cpdef str respell(str base, str respelling)

@cython.locals(total=double, index=Py_ssize_t, place=Py_ssize_t, reading=Reading, other=Reading)
cpdef list rank(list readings)

@cython.locals(top=Reading, best=Reading, reading=Reading, most=double, share=double, scale=double)
cpdef list rank_by_lemma(list readings)

@cython.locals(share=double, reading=Reading)
cdef double _share_of_lemma(list readings, Reading of, double enough) except -1

@cython.locals(same_stem=bint)
cdef bint _have_one_lemma(Reading one, Reading other) except -1

cpdef str cut_lemma(Arrays arrays, str text, Py_ssize_t kind, Py_ssize_t stem_length, str respelling)

@cython.locals(prefix=str, tail=str, start=Py_ssize_t, end=Py_ssize_t)
cdef str _cut(Arrays arrays, str text, Py_ssize_t kind, Py_ssize_t stem_length, str respelling, str after)

cdef str _lemma_tail(Arrays arrays, Py_ssize_t kind)
