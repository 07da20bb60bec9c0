cimport cython

from morphkit.tables.lookup.lexicon cimport Lexicon
from morphkit.tables.store.arrays cimport Arrays
from morphkit.tables.store.dictionary cimport StemDictionary
from morphkit_russian.new_words.candidates cimport Candidate, Candidates
from morphkit_russian.new_words.table cimport LemmaTable, Letters

cdef Py_ssize_t _ANY_PREFIX, _VERBAL_PREFIX, _KNOWN_STEM, _KNOWN_NOUN, _NO_TYPE, _CREATURE, _IMPERFECTIVE, _ADJECTIVE
cdef Py_ssize_t _NOUNS, _VERBS, _LEAST_ODDS_OF_ROOT, _SHORTEST_ROOT, _SHORTEST_UNAIDED_ROOT
cdef double _LIKELY_NAME, _AFTER_PREFIX, _AFTER_KNOWN_STEM, _AFTER_LINKING_VOWEL, _AFTER_CONSONANT, _HEAVIEST_ROOT
cdef double _FOR_EACH_LETTER_OF_ROOT, _VERB_AFTER_ANYTHING, _VERB_OF_COMPOUND_PARTICIPLE, _INDUCED_ROOT, _AFTER_KNOWN_NOUN
cdef double _IN_OTHER_VOICE, _WITHOUT_REFLEXIVE, _FOR_DERIVATION

@cython.final
@cython.no_gc
cdef class Derivation:
    cdef str end, base_end
    cdef Py_ssize_t sorts, base_sorts

@cython.final
cdef class Roots:
    cdef Lexicon _lexicon
    cdef LemmaTable _table
    cdef StemDictionary _prefixes, _induced
    cdef list _derivations

    @cython.locals(key=cython.uchar[96], hits=cython.longlong[128], starts=cython.uchar[96], induced=StemDictionary,
                   size=Py_ssize_t, index=Py_ssize_t, cut=Py_ssize_t, length=Py_ssize_t, is_too_short=bint,
                   value=Py_ssize_t, kind=Py_ssize_t, odds=Py_ssize_t, base_length=Py_ssize_t)
    cdef void add_compounds(self, Candidates found) except *

    @cython.locals(hits=cython.longlong[128], stems=StemDictionary, arrays=Arrays, word=Letters, index=Py_ssize_t,
                   entry=Py_ssize_t, length=Py_ssize_t, model=Py_ssize_t, sort=Py_ssize_t)
    cdef void _mark_starts(self, Candidates found, unsigned char* starts) except *

    @cython.locals(lexicon=Lexicon, arrays=Arrays, table=LemmaTable, entry=Py_ssize_t, stem=Py_ssize_t,
                   model=Py_ssize_t, weight=double, cell=Py_ssize_t, base_length=Py_ssize_t)
    cdef void _add_listed_root(self, Candidates found, long long fit, Py_ssize_t cut, Py_ssize_t start) except *

    @cython.locals(table=LemmaTable, sort=Py_ssize_t, kind=Py_ssize_t, is_verb=bint, letters=Py_ssize_t, chance=double,
                   candidate=Candidate)
    cdef void _add_root(self, Candidates found, Py_ssize_t model, Py_ssize_t cut, Py_ssize_t base_length,
                        Py_ssize_t start, double weight, str respelling) except *

    @cython.locals(hits=cython.longlong[128], stems=StemDictionary, arrays=Arrays, index=Py_ssize_t, kind=Py_ssize_t,
                   other=Py_ssize_t, is_sure=bint, chance=double)
    cdef void add_other_voice(self, Candidates found) except *

    @cython.locals(asked=Candidate, candidate=Candidate, derived=Py_ssize_t, enough=double, sort=Py_ssize_t)
    cdef void weigh_derivations(self, Candidates found, double least) except *

    @cython.locals(derived=Py_ssize_t, derivations=list, derivation=Derivation, kept=Py_ssize_t, known=Py_ssize_t)
    cdef Py_ssize_t _derived_sorts(self, Letters lemma, Letters base) except -1

    @cython.locals(key=cython.uchar[96], fits=cython.longlong[128], lexicon=Lexicon, arrays=Arrays, known=Py_ssize_t,
                   index=Py_ssize_t, kind=Py_ssize_t, model=Py_ssize_t, base_length=Py_ssize_t, is_whole=bint)
    cdef Py_ssize_t known_sorts(self, Letters lemma) except -1

    @cython.locals(tail=str)
    cdef Py_ssize_t _base_length(self, Py_ssize_t kind, Py_ssize_t stem_length) except? -1
