cimport cython

from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit.tables.store.arrays cimport Arrays
from morphkit_russian.new_words.table cimport LemmaTable, Letters

cdef Py_ssize_t _MOST_LETTERS, _FIRST_SORT_OF_NAMES

@cython.final
@cython.no_gc
cdef class Candidate:
    cdef readonly Py_ssize_t model, base_length, root
    cdef readonly double prior, fit
    cdef readonly str respelling
    cdef readonly bint is_induced, is_weighed

@cython.final
cdef class Candidates:
    cdef Lexicon _lexicon
    cdef LemmaTable _table
    cdef str _start, text
    cdef Py_ssize_t[96] _endings
    cdef Py_ssize_t _shortest_stem
    cdef unsigned char[96] key
    cdef unsigned char[256] _has_model
    cdef Letters word, lemma, spare
    cdef bint is_lemma
    cdef double name_weight, best, participle
    cdef readonly list found

    @cython.locals(skipped=Py_ssize_t, size=Py_ssize_t, node=Py_ssize_t)
    cdef Candidates start(self, Lexicon lexicon, LemmaTable table, str text, bint is_lemma, double name_weight)

    @cython.locals(candidate=Candidate)
    cdef Candidate add(self, Py_ssize_t model, Py_ssize_t base_length, double chance)

    cdef void favour(self, Candidate candidate, double factor) noexcept

    @cython.locals(candidate=Candidate)
    cdef void find_best(self) except *

    @cython.locals(candidate=Candidate, fit=double)
    cdef Candidate find(self, Py_ssize_t model, Py_ssize_t base_length)

    cdef double case_weight(self, Py_ssize_t model) noexcept

    cdef Letters spell_lemma(self, Candidate candidate)

    cpdef str lemma_of(self, Candidate candidate)

    cpdef str tail(self, Py_ssize_t model)

    @cython.locals(base=str)
    cpdef str base(self, Candidate candidate)

    @cython.locals(start=Py_ssize_t)
    cpdef str root(self, Candidate candidate)

    cdef bint have_one_lemma(self, Candidate one, Candidate other) except -1

    cdef bint spell_alike(self, Candidate one, Candidate other) except -1

    @cython.locals(index=Py_ssize_t, length=Py_ssize_t)
    cdef bint has_lemma_of(self, Candidate one, Py_ssize_t model, Py_ssize_t base_length) except -1

    @cython.locals(candidate=Candidate, other=Candidate, ranked=list, score=double, place=Py_ssize_t)
    cpdef list ranked(self, double least_share)

    @cython.locals(arrays=Arrays, base=str, model=Py_ssize_t, kind=Py_ssize_t, first=Py_ssize_t, end=Py_ssize_t,
                   place=Py_ssize_t, cell=Py_ssize_t)
    cdef void read(self, Candidate candidate, Lexicon marked, str word, list readings) except *

    @cython.locals(arrays=Arrays, fit=double, kind=Py_ssize_t, first=Py_ssize_t, end=Py_ssize_t, place=Py_ssize_t)
    cdef double _fit(self, Py_ssize_t model, Py_ssize_t base_length) except -1

    @cython.locals(arrays=Arrays, table=LemmaTable, model=Py_ssize_t, weight=double)
    cdef double _usage(self, Py_ssize_t kind, Py_ssize_t cell) noexcept

    @cython.locals(arrays=Arrays, tail=str, stem_length=Py_ssize_t, node=Py_ssize_t, first=Py_ssize_t)
    cdef (Py_ssize_t, Py_ssize_t) _cells(self, Py_ssize_t kind, Py_ssize_t base_length) except *
