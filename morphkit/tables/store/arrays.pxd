cimport cython

@cython.locals(capitals=int, letter=Py_UCS4)
cpdef int letter_case(str word) except -1

@cython.final
cdef class Arrays:
    cdef readonly dict settings
    cdef readonly object features
    cdef readonly list strings
    cdef bytes _bits
    cdef object _label
    cdef Py_ssize_t _bits_width, _bits_count
    cdef list _numbers, _pos
    cdef dict _tags
    cdef readonly const unsigned int[::1] node_children, node_cells, pattern_cells, kind_recipe, model_kinds, model_forms
    cdef readonly const unsigned char[::1] model_form_twins
    cdef readonly const unsigned int[:] cell_text, cell_morphemes, cell_bits
    cdef readonly const unsigned int[:] kind_nodes, kind_cells_start, kind_cells_end, kind_model, kind_prefix, kind_tail
    cdef readonly const unsigned int[:] kind_bits, model_lemma, model_class, model_forms_start, model_forms_end
    cdef readonly const unsigned int[:] entry_kind, entry_respelling, entry_case
    cdef readonly const float[:] cell_weight, kind_weight, entry_weight

    cpdef object bits(self, Py_ssize_t number)
    cpdef str pos(self, Py_ssize_t number)
    cpdef object united_bits(self, Py_ssize_t kind, Py_ssize_t cell)

    cdef object tag_bits(self, Py_ssize_t kind, Py_ssize_t cell)
    cdef bytes packed(self, bits)

    @cython.locals(fixed=Py_ssize_t, added=Py_ssize_t, index=Py_ssize_t)
    cdef bint has_bits(self, Py_ssize_t kind, Py_ssize_t cell, bytes packed) except -1

    @cython.locals(fixed=cython.longlong, added=cython.longlong)
    cpdef object tag(self, Py_ssize_t kind, Py_ssize_t cell)
