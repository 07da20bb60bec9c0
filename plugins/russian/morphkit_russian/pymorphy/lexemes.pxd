cimport cython

from morphkit.intrinsics cimport joined, record
from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit.tables.lookup.reading cimport Reading
from morphkit.tables.store.arrays cimport Arrays

cdef str _LISTED
cdef object _BY_SCORE

cdef class Lexemes

@cython.final
@cython.no_gc
cdef class Form(Reading):
    cdef Lexemes _lexemes
    cdef unsigned int _listing, _place

    @cython.locals(lexemes=Lexemes, tags=list, place=Py_ssize_t)
    cpdef list tags(self)

    @cython.locals(lexemes=Lexemes, parses=list, base=str, start=Py_ssize_t, end=Py_ssize_t, normal_form=str,
                   kind=Py_ssize_t, stem=str, place=Py_ssize_t, word=str, form=Form)
    cpdef list parses(self, result, tuple later=*, Py_ssize_t only=*)

    @cython.locals(additions=Py_ssize_t)
    cdef Py_ssize_t _end(self) except -1

@cython.final
cdef class Lexemes:
    cdef object listed_by, guessed_by, _misspelled
    cdef const unsigned int[::1] starts, additions
    cdef const unsigned short[::1] _forms
    cdef const unsigned char[::1] _has_yo
    cdef list _tag_texts, _tags, _strings, _own_listings, _normal_tails
    cdef Lexicon _lexicon
    cdef Arrays _arrays
    cdef double _name_bonus

    cpdef list look_up(self, str word, result)
    cpdef list look_up_word(self, word, result)

    @cython.locals(reading=Reading, listing=Py_ssize_t)
    cpdef bint lists(self, str word) except -1

    @cython.locals(starts=list, start=Py_ssize_t)
    cpdef list word_starts(self, str text, Py_ssize_t first, Py_ssize_t last, str after)

    @cython.locals(forms=list, additions=list, is_sorted=bint, reading=Reading, last=Reading, known=Py_ssize_t,
                   listing=Py_ssize_t, place=Py_ssize_t, score=double, form=Form, parses=list)
    cpdef list parses(self, readings, result, tuple later=*)

    @cython.locals(kept=list, form=Form, other=Form, same_tag=bint)
    cdef list _without_repeats(self, list forms)

    @cython.locals(total=double, parses=list, form=Form, last=Form, word=str, normal_form=str)
    cdef list _spelled(self, list forms, result, tuple later)

    @cython.locals(tail=Py_ssize_t, ending=Py_ssize_t)
    cdef bint _is_as_looked_up(self, Form form) except -1

    @cython.locals(same_ending=bint)
    cdef bint _have_one_stem(self, Reading one, Reading other) except -1

    @cython.locals(place=Py_ssize_t)
    cdef Py_ssize_t _next_place(self, Reading reading, Py_ssize_t start, Py_ssize_t end) noexcept

    @cython.locals(model=Py_ssize_t, own=dict)
    cdef Py_ssize_t _listing_of(self, Reading reading) except -1

    @cython.locals(reading=Reading, listing=Py_ssize_t)
    cpdef Form form_of(self, Lexicon lexicon, Py_ssize_t model, str base, Py_ssize_t number, str word, double score)

    @cython.locals(form=Form)
    cdef Form form(self, Reading of, str word, Py_ssize_t listing, Py_ssize_t place, double score)

    @cython.locals(number=Py_ssize_t)
    cdef object tag(self, Py_ssize_t place)

    @cython.locals(first=Py_ssize_t)
    cdef str normal_form(self, Form form)
    cdef str spell(self, Py_ssize_t place, str base)

    @cython.locals(kind=Py_ssize_t, prefix=str, tail=str)
    cdef str stem(self, Py_ssize_t place, str base)

    cdef str ending(self, Py_ssize_t place)

    cdef Py_ssize_t kind(self, Py_ssize_t place) noexcept
    cdef Py_ssize_t cell(self, Py_ssize_t place) noexcept
    cdef Py_ssize_t _tag_number(self, Py_ssize_t place) noexcept

@cython.locals(base=str)
cdef str _small_base(Form form)

cdef tuple _stack(Form form, tuple later)
