cimport cython

from morphkit.intrinsics cimport prefetch

cdef double _SMOOTHING, _AGAINST_SPELLING
cdef Py_ssize_t _COMMON_TYPES, _MOST_TYPES, _SYMBOLS
cdef const Py_ssize_t _ODDS_STEPS, _AFTER_VOWEL, _LONG_TAIL
cdef unsigned long long _VOWEL_CODES

@cython.locals(number=Py_ssize_t)
cdef unsigned char code_of(Py_UCS4 letter) noexcept

@cython.final
cdef class Letters:
    cdef unsigned char[96] codes
    cdef Py_ssize_t size

    @cython.locals(index=Py_ssize_t, letter=Py_UCS4)
    cpdef void spell(self, Letters start, Py_ssize_t kept, str rest) noexcept

    @cython.locals(index=Py_ssize_t)
    cdef void extend(self, Letters word, Py_ssize_t start) noexcept

    cdef bint has_vowel_at(self, Py_ssize_t index) noexcept

    @cython.locals(letter=Py_UCS4)
    cdef bint has(self, str text, Py_ssize_t start) except -1

@cython.final
cdef class LemmaTable:
    cdef const unsigned char[::1] _key_codes, _node_letter
    cdef const unsigned int[::1] _node_children, _node_votes, _word_starts
    cdef const unsigned short[::1] _vote_type, _vote_example, _model_example
    cdef const float[::1] _node_chance, _vote_count, _trigrams
    cdef const unsigned long long[::1] _model_base_ends
    cdef object _words
    cdef readonly const unsigned char[::1] model_tail_length, model_sort, model_declension
    cdef readonly const unsigned short[::1] model_type, model_spelling, model_shape, model_features
    cdef readonly const unsigned short[::1] model_counterpart, model_other_voice, model_common
    cdef readonly const float[::1] model_prior, model_usage, cell_usage

    cdef Py_ssize_t induced_type(self, Py_ssize_t value) noexcept
    cdef Py_ssize_t induced_odds(self, Py_ssize_t value) noexcept

    @cython.locals(index=Py_ssize_t)
    cdef Py_ssize_t write_key(self, Letters word, Py_ssize_t start, unsigned char* key) noexcept

    @cython.locals(node=Py_ssize_t, end=Py_ssize_t, depth=Py_ssize_t, code=cython.uchar)
    cdef Py_ssize_t descend(self, Letters lemma, bint is_name, Py_ssize_t* path) noexcept

    @cython.locals(end=Py_ssize_t)
    cdef double chance(self, Letters lemma, const Py_ssize_t* path, Py_ssize_t depth) noexcept

    @cython.locals(chance=double, after=Py_ssize_t, index=Py_ssize_t)
    cdef double chance_of_start(self, Letters word, Py_ssize_t end, Py_ssize_t near, Py_ssize_t far) noexcept

    @cython.locals(count=Py_ssize_t, left=double, start=Py_ssize_t, end=Py_ssize_t, total=double, fitting=double,
                   vote=Py_ssize_t, suits=double, doubt=double, kind=Py_ssize_t, place=Py_ssize_t, share=double,
                   suited=double[256], length=Py_ssize_t, last=Py_ssize_t)
    cdef Py_ssize_t vote(self, Letters lemma, const Py_ssize_t* path, Py_ssize_t depth, double least,
                         Py_ssize_t* types, double* shares) noexcept

    @cython.locals(last=Py_ssize_t, bit=Py_ssize_t)
    cdef double suits(self, Letters lemma, Py_ssize_t kind) noexcept

    cdef bint is_base(self, Letters word, Py_ssize_t length, Py_ssize_t kind) noexcept

    @cython.locals(path=Py_ssize_t[16], letters=Letters, number=Py_ssize_t, depth=Py_ssize_t, vote=Py_ssize_t)
    cpdef str example(self, str lemma, Py_ssize_t kind)
