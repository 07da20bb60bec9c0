cimport cython

from morphkit.intrinsics cimport prefetch

cdef const int _LENGTH_BITS, _LENGTH_MASK, _GROUP_BITS, _GROUP_MASK, _ENTRY_HEAD, _FAN_OUT, _CACHE_LINE, _LINES_OF_BLOCK

@cython.locals(number=cython.ulonglong, letter=cython.ulonglong, index=Py_ssize_t)
cpdef unsigned long long head(const unsigned char* key, Py_ssize_t size) noexcept

@cython.final
cdef class StemDictionary:
    cdef const unsigned char[::1] _blocks, _first_keys
    cdef const unsigned int[::1] _block_starts, _key_starts, _levels
    cdef const unsigned long long[::1] _heads

    @cython.locals(found=cython.longlong[128], index=Py_ssize_t)
    cpdef list prefixes(self, bytearray text)

    cdef Py_ssize_t value_of(self, long long hit) noexcept
    cdef Py_ssize_t length_of(self, long long hit) noexcept

    cdef Py_ssize_t scan(self, const unsigned char* text, Py_ssize_t size, Py_ssize_t shortest,
                         long long* found) noexcept

    @cython.locals(wanted=cython.ulonglong, block=Py_ssize_t, level=Py_ssize_t, node=Py_ssize_t, quarter=Py_ssize_t,
                   leaves=Py_ssize_t, line=Py_ssize_t)
    cdef Py_ssize_t block_for(self, const unsigned char* text, Py_ssize_t size) noexcept

    @cython.locals(position=Py_ssize_t, end=Py_ssize_t, matched=Py_ssize_t, shared=Py_ssize_t, rest=Py_ssize_t,
                   values=Py_ssize_t, count=Py_ssize_t)
    cdef Py_ssize_t scan_block(self, Py_ssize_t block, const unsigned char* text, Py_ssize_t size, Py_ssize_t shortest,
                               long long* found) noexcept

    @cython.locals(passed=Py_ssize_t)
    cdef inline Py_ssize_t _pivots_passed(self, Py_ssize_t start, Py_ssize_t step, unsigned long long wanted) noexcept

    @cython.locals(start=Py_ssize_t, length=Py_ssize_t, index=Py_ssize_t)
    cdef bint _starts_by(self, Py_ssize_t block, const unsigned char* text, Py_ssize_t size) noexcept

    @cython.locals(value=cython.longlong, group=cython.longlong, shift=cython.longlong, goes_on=cython.longlong,
                   position=Py_ssize_t)
    cdef inline Py_ssize_t _add_hits(self, Py_ssize_t start, Py_ssize_t end, Py_ssize_t length, long long* found,
                                     Py_ssize_t count) noexcept
