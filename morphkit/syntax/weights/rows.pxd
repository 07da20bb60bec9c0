cimport cython

from morphkit.model.analysis cimport Analysis

cdef int _FORM, _ENDING1, _ENDING2, _ENDING3, _ENDING4, _LETTERS, _SHAPE, _BEST
cdef int _LEMMA, _CHANGE, _SOURCE, _CLASS, _REALM, _VALENCY, _ODDS, _SHARE, _RANK, _FIRST_SET, _LAST_RANK, _LAST_GRADE

cpdef int code_of(str value) except -1

@cython.locals(code=cython.longlong, index=Py_ssize_t)
cdef int _code_of_end(str text, Py_ssize_t length) except -1

@cython.locals(capitals=int, small=int, letter=Py_UCS4)
cpdef str letter_case(str word)

@cython.locals(code=cython.longlong, last=int, run=int, kind=int, letter=Py_UCS4)
cdef int _shape(str word) except -1

@cython.locals(common=Py_ssize_t, lost=cython.longlong)
cdef int _change(str form, str lemma) except -1

@cython.locals(grade=int)
cdef int _grade(double probability) noexcept

cdef class Describer:
    cdef readonly tuple columns
    cdef object _attributes, _fold, _blank
    cdef list _choices
    cdef dict _tags, _lexemes
    cdef int _width, _first

    @cython.locals(cells="int[::1]", form=str, written=str, lemma=str, at=int, analysis=Analysis, codes=list, classes=list)
    cpdef bytes describe(self, str word, object analyses, object lexeme_of)

    @cython.locals(at=int, row=int, column=int)
    cdef _describe_word(self, str word, str form, int[::1] cells)

    @cython.locals(
        width=int, count=int, lemma=int, row=int, at=int, share=double, other=int, analysis=Analysis, column=int,
        total=cython.longlong,
    )
    cdef _compare(self, list analyses, int[::1] cells)

    @cython.locals(values=dict, codes=list, names=list)
    cdef list _describe_tag(self, object tag)
    cdef list _describe_lexeme(self, object lexeme)
