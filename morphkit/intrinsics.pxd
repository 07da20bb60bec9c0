# What compiled code does more quickly than Python can. compiled.py explains each, and has a stand-in for it.
from libc.string cimport memcmp, memcpy

cdef extern from "Python.h":
    """
    #ifdef __GNUC__
    #define prefetch(item) __builtin_prefetch(&(item))
    #else
    #define prefetch(item)
    #endif
    #define put(room, index, item) (Py_INCREF(item), PyTuple_SET_ITEM(room, index, item))
    #define move_up(room, index) (PyTuple_SET_ITEM(room, index + 1, PyTuple_GET_ITEM(room, index)), \
                                  PyTuple_SET_ITEM(room, index, NULL))
    """
    const long PY_VERSION_HEX
    void prefetch(...) noexcept
    tuple room_for "PyTuple_New"(Py_ssize_t size)
    void put(object room, Py_ssize_t index, object item) noexcept
    void move_up(object room, Py_ssize_t index) noexcept
    object PyType_GenericAlloc(type cls, Py_ssize_t size)
    int PyUnicode_KIND(object text) noexcept
    void* PyUnicode_DATA(object text) noexcept
    unsigned int PyUnicode_MAX_CHAR_VALUE(object text) noexcept
    str PyUnicode_New(Py_ssize_t size, unsigned int highest)
    str PyUnicode_FromKindAndData(int kind, const void* letters, Py_ssize_t size)

cdef inline object record(type cls, tuple fields):
    cdef Py_ssize_t index
    if PY_VERSION_HEX >= 0x030E0000:  # From 3.14 a tuple also holds its hash, which only Python knows how to start.
        return tuple.__new__(cls, fields)
    cdef object made = PyType_GenericAlloc(cls, len(fields))
    for index in range(len(fields)):
        put(made, index, fields[index])
    return made

cdef inline str joined(str text, str tail):
    cdef int width = PyUnicode_KIND(text)
    if not tail:
        return text
    if width == 1 or PyUnicode_KIND(tail) != width:
        return text + tail
    cdef str made = PyUnicode_New(len(text) + len(tail), PyUnicode_MAX_CHAR_VALUE(text))
    memcpy(PyUnicode_DATA(made), PyUnicode_DATA(text), len(text) * width)
    memcpy(<char*>PyUnicode_DATA(made) + len(text) * width, PyUnicode_DATA(tail), len(tail) * width)
    return made

cdef inline str spliced(str text, Py_ssize_t start, Py_ssize_t end, str tail):
    cdef char[256] letters
    cdef int width = PyUnicode_KIND(text)
    cdef const char* kept = <const char*>PyUnicode_DATA(text) + start * width
    cdef Py_ssize_t kept_size = (end - start) * width, tail_size = len(tail) * width
    if not tail_size:
        return text[start:end]
    if PyUnicode_KIND(tail) != width or kept_size + tail_size > sizeof(letters):
        return text[start:end] + tail
    if not start and end + len(tail) == len(text) and not memcmp(kept + kept_size, PyUnicode_DATA(tail), tail_size):
        return text
    memcpy(letters, kept, kept_size)
    memcpy(letters + kept_size, PyUnicode_DATA(tail), tail_size)
    return PyUnicode_FromKindAndData(width, letters, end - start + len(tail))
