cimport cython

from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit.tables.store.dictionary cimport StemDictionary
from morphkit_russian.new_words.candidates cimport Candidate, Candidates
from morphkit_russian.new_words.roots cimport Roots
from morphkit_russian.new_words.slips cimport Slips
from morphkit_russian.new_words.table cimport LemmaTable, Letters
from morphkit_russian.new_words.word_building cimport WordBuilding

cdef Py_ssize_t _NO_TYPE, _MOST_LEXEMES, _SURE_ODDS, _CREATURE, _PERFECTIVE, _PLACE, _ANIMACY, _ASPECT
cdef Py_ssize_t _ON_A, _GENDER, _GENDER_OF_NAME
cdef double _E, _TRUST_IN_SUFFIX, _TRUST_IN_LETTERS, _FEMININE_NOUN, _FEMININE_NAME, _TRUST_IN_INDUCED_NAME
cdef double _NAME_IN_LOWER_CASE, _NAME_WITH_CAPITAL, _NAME_IN_CAPITALS, _TRUST_IN_VOTES, _TRUST_IN_CLUES, _LEAST_VOTE
cdef double _TRUST_IN_USAGE, _LENT_TO_LEMMA, _LENT_WITHOUT_FORM, _LEAST_TO_BORROW, _FOR_OTHER_SHAPE, _MOST_FIT
cdef double _MAJORITY, _AGAINST_KNOWN_LEMMA, _LEAST_VOTES, _LEAST_SHARE_OF_BEST, _LEAST_SHARE_OF_SLIP, _WORTH_WEIGHING, _NOT_A_NAME

@cython.final
cdef class WordGuesser:
    cdef Lexicon _lexicon, _guessed, _induced
    cdef readonly LemmaTable table
    cdef readonly WordBuilding word_building
    cdef Roots _roots
    cdef Slips _slips
    cdef StemDictionary _induced_bases, _form_ends
    cdef const unsigned int[::1] _end_rewrites
    cdef const unsigned short[::1] _rewrite_ends
    cdef const unsigned char[::1] _rewrite_is_name
    cdef list _lemma_ends

    @cython.locals(found=Candidates, slips=list)
    cpdef list guess(self, str text, str word=*)

    @cython.locals(found=Candidates, lead=double, total=double, slips=list, likely=list, candidate=Candidate,
                   best=Candidate)
    cpdef str first_lemma(self, str word)

    cdef Candidates _start(self, str text)

    @cython.locals(kept=list, candidate=Candidate)
    cdef list _likely(self, Candidates found, str word, list slips)

    cpdef tuple guess_plain(self, str word)

    @cython.locals(found=Candidates)
    cpdef list by_suffix(self, str text, str word)

    @cython.locals(found=Candidates)
    cpdef Candidates candidates(self, str lower, bint is_lemma, double name_weight, double least)

    cdef void _gather(self, Candidates found, double least) except *

    @cython.locals(hits=cython.longlong[128], hit=Py_ssize_t, kind=Py_ssize_t, odds=Py_ssize_t, induced=Candidate,
                   bases=StemDictionary, value=Py_ssize_t, counterpart=Py_ssize_t)
    cdef bint _is_surely_induced(self, Candidates found) except -1

    cpdef Lexicon lexicon_of(self, Candidate candidate)

    @cython.locals(backwards=cython.uchar[96], hits=cython.longlong[128], size=Py_ssize_t, index=Py_ssize_t,
                   hit=Py_ssize_t, end=Py_ssize_t, kept=Py_ssize_t, place=Py_ssize_t,
                   ends=StemDictionary, lemma_end=Py_ssize_t, is_name=bint)
    cdef void _by_last_letters(self, Candidates found, double least) except *

    @cython.locals(path=Py_ssize_t[16], types=Py_ssize_t[256], shares=double[256], table=LemmaTable, lemma=Letters,
                   depth=Py_ssize_t, chance=double, reach=double, index=Py_ssize_t, base_length=Py_ssize_t)
    cdef void _vote_on_lemma(self, Candidates found, Py_ssize_t kept, str end, bint is_name, double least) except *

    @cython.locals(table=LemmaTable, masculine=double, feminine=double, stem_length=Py_ssize_t, rivals=list,
                   one=Candidate, declension=Py_ssize_t, length=Py_ssize_t, clues=double, odds=double, share=double)
    cdef void _weigh_gender(self, Candidates found, bint is_name) except *

    @cython.locals(table=LemmaTable, index=Py_ssize_t, one=Candidate, other=Candidate, counterpart=Py_ssize_t,
                   sort=Py_ssize_t, clues=double, odds=double, total=double, asked=Candidate, is_noun=bint)
    cdef void _weigh_word_building(self, Candidates found, double least) except *

    @cython.locals(hits=cython.longlong[128], total=double, candidate=Candidate, induced=Candidate, hit=Py_ssize_t,
                   weight=double, bases=StemDictionary, kind=Py_ssize_t, odds=Py_ssize_t, base_length=Py_ssize_t,
                   value=Py_ssize_t)
    cdef void _weigh_usage(self, Candidates found) except *

    @cython.locals(total=double, rivals=list, rival=Candidate)
    cdef void _lend_to_lemma(self, Candidates found, Py_ssize_t kind, Py_ssize_t base_length, double weight) except *

    cdef double _likeness(self, Py_ssize_t model, Py_ssize_t other) noexcept

    @cython.locals(lemma=str, asked=Candidate, may_be_known=bint, candidate=Candidate)
    cdef void _doubt_known_lemmas(self, Candidates found) except *

    @cython.locals(features=Py_ssize_t, better=Candidate)
    cdef bint _joins_its_like(self, Candidates found, Candidate candidate, list kept) except -1

    @cython.locals(candidate=Candidate)
    cdef list _readings(self, Candidates found, list kept, str word, list readings)

@cython.locals(letter=Py_UCS4, last=Py_UCS4, before_last=Py_UCS4, is_capital=bint)
cpdef bint is_ordinary(str word) except -1

cdef double _name_weight(str text) except -1
