cimport cython

@cython.locals(capitals=int, letter=Py_UCS4)
cpdef int letter_case(str word) except -1

@cython.final
cdef class Arrays:
    cdef readonly dict settings
    cdef readonly object features
    cdef readonly list strings
    cdef object _bits, _label
    cdef Py_ssize_t _bits_width, _bits_count
    cdef dict _numbers, _pos, _tags
    cdef readonly const unsigned int[::1] node_children, node_cells
    cdef readonly const unsigned int[::1] cell_text, cell_morphemes, cell_bits
    cdef readonly const float[::1] cell_weight
    cdef readonly const unsigned int[::1] pattern_cells
    cdef readonly const unsigned int[::1] kind_model, kind_prefix, kind_tail, kind_bits, kind_recipe, kind_cells_start
    cdef readonly const unsigned int[::1] kind_cells_end
    cdef readonly const unsigned int[::1] kind_nodes
    cdef readonly const float[::1] kind_weight
    cdef readonly const unsigned int[::1] model_kinds, model_lemma, model_class, model_forms_start, model_forms_end
    cdef readonly const unsigned int[::1] model_forms
    cdef readonly const unsigned int[::1] entry_kind, entry_respelling
    cdef readonly const unsigned char[::1] entry_case, model_form_twins
    cdef readonly const float[::1] entry_weight

    cpdef object bits(self, Py_ssize_t number)
    cpdef str pos(self, Py_ssize_t number)
    cpdef object united_bits(self, Py_ssize_t kind, Py_ssize_t cell)

    @cython.locals(fixed=cython.longlong, added=cython.longlong)
    cpdef object tag(self, Py_ssize_t kind, Py_ssize_t cell)
