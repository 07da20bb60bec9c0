cimport cython

from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit.tables.store.arrays cimport Arrays
from morphkit.tables.store.dictionary cimport StemDictionary
from morphkit_russian.new_words.candidates cimport Candidate, Candidates
from morphkit_russian.new_words.table cimport LemmaTable, Letters
from morphkit_russian.new_words.word_building cimport WordBuilding

cdef Py_ssize_t _ANY_PREFIX, _VERBAL_PREFIX, _ODDS_STEPS, _NO_TYPE, _SHORTEST_ROOT, _MOST_LEXEMES
cdef Py_ssize_t _SHORTEST_UNAIDED_ROOT, _SURE_ODDS
cdef Py_ssize_t _THING, _CREATURE, _IMPERFECTIVE, _PERFECTIVE, _PLACE, _ANIMACY, _ASPECT
cdef double _NAME_IN_LOWER_CASE, _NAME_WITH_CAPITAL, _AFTER_PREFIX, _AFTER_LINKING_VOWEL, _AFTER_CONSONANT
cdef double _IN_OTHER_VOICE, _TRUST_IN_VOTES, _TRUST_IN_CLUES, _LEAST_VOTE, _LENT_TO_LEMMA, _FOR_OTHER_SHAPE
cdef double _AGAINST_KNOWN_LEMMA, _LEAST_VOTES, _LEAST_SHARE_OF_BEST, _WORTH_WEIGHING, _MOST_FIT, _LIKELY_NAME

@cython.final
cdef class WordGuesser:
    cdef Lexicon _lexicon, _guessed, _induced
    cdef readonly LemmaTable table
    cdef readonly WordBuilding word_building
    cdef StemDictionary _prefixes, _induced_bases, _form_ends
    cdef const unsigned int[::1] _end_rewrites
    cdef const unsigned short[::1] _rewrites
    cdef list _lemma_ends

    @cython.locals(found=Candidates, kept=list, candidate=Candidate)
    cpdef list guess(self, str text, str word=*)

    @cython.locals(found=Candidates)
    cpdef list by_suffix(self, str text, str word)

    @cython.locals(found=Candidates)
    cpdef Candidates candidates(self, str lower, bint is_lemma, double name_weight, double least)

    cdef void _gather(self, Candidates found, double least) except *

    @cython.locals(hits=cython.longlong[128], hit=Py_ssize_t, kind=Py_ssize_t, odds=Py_ssize_t, induced=Candidate)
    cdef bint _is_surely_induced(self, Candidates found) except -1

    cpdef Lexicon lexicon_of(self, Candidate candidate)

    @cython.locals(backwards=cython.uchar[96], hits=cython.longlong[128], size=Py_ssize_t, index=Py_ssize_t,
                   hit=Py_ssize_t, end=Py_ssize_t, kept=Py_ssize_t, place=Py_ssize_t, rewrite=Py_ssize_t)
    cdef void _by_last_letters(self, Candidates found, double least) except *

    @cython.locals(path=Py_ssize_t[16], types=Py_ssize_t[256], shares=double[256], table=LemmaTable, lemma=Letters,
                   depth=Py_ssize_t, chance=double, reach=double, index=Py_ssize_t, base_length=Py_ssize_t)
    cdef void _vote_on_lemma(self, Candidates found, Py_ssize_t kept, str end, bint is_name, double least) except *

    @cython.locals(key=cython.uchar[96], hits=cython.longlong[128], prefixes=cython.uchar[96], arrays=Arrays,
                   table=LemmaTable, size=Py_ssize_t, index=Py_ssize_t, hit=Py_ssize_t, cut=Py_ssize_t,
                   entry=Py_ssize_t, is_too_short=bint, stem_length=Py_ssize_t, kind=Py_ssize_t, base_length=Py_ssize_t)
    cdef void _by_last_root(self, Candidates found) except *

    @cython.locals(arrays=Arrays, table=LemmaTable, model=Py_ssize_t, sort=Py_ssize_t, kind=Py_ssize_t, is_verb=bint,
                   is_linked=bint, chance=double, candidate=Candidate)
    cdef void _add_compound(self, Candidates found, Py_ssize_t entry, Py_ssize_t cut, Py_ssize_t base_length,
                            Py_ssize_t prefix) except *

    @cython.locals(hits=cython.longlong[128], arrays=Arrays, word=Letters, hit=Py_ssize_t, kind=Py_ssize_t,
                   other=Py_ssize_t)
    cdef void _by_other_voice(self, Candidates found) except *

    @cython.locals(table=LemmaTable, index=Py_ssize_t, one=Candidate, other=Candidate, counterpart=Py_ssize_t,
                   sort=Py_ssize_t, clues=double, odds=double, total=double, asked=Candidate, is_noun=bint)
    cdef void _weigh_word_building(self, Candidates found, double least) except *

    @cython.locals(hits=cython.longlong[128], total=double, candidate=Candidate, induced=Candidate, hit=Py_ssize_t,
                   weight=double)
    cdef void _weigh_usage(self, Candidates found) except *

    @cython.locals(total=double, shape=Py_ssize_t, rivals=list, rival=Candidate)
    cdef void _lend_to_lemma(self, Candidates found, Candidate induced, double weight) except *

    @cython.locals(lemma=str, spelled=str, is_known=bint, candidate=Candidate)
    cdef void _doubt_known_lemmas(self, Candidates found) except *

    @cython.locals(features=Py_ssize_t, better=Candidate)
    cdef bint _joins_its_like(self, Candidates found, Candidate candidate, list kept) except -1

    @cython.locals(readings=list, candidate=Candidate)
    cdef list _readings(self, Candidates found, list kept, str word)

cdef double _name_weight(str text) except -1
