cimport cython

cdef class Node

@cython.final
cdef class Segment:
    cdef public Node start, end, centre
    cdef public str mark

    cpdef claim(self, Node start, Node end)

@cython.final
cdef class Node:
    cdef public Node head, prev, next, leftmost, rightmost
    cdef public Segment segment
    cdef public int index, number
    cdef public str text, relation, universal
    cdef public list children
    cdef public dict dependents, proposals
    cdef public object readings, allowed, inner, lags, log, origin, some, every

    cpdef show(self, readings)

    @cython.locals(left=Node, right=Node, above=Node, node=Node, low=int, high=int)
    cpdef bint can_take(self, Node dependent) except -1

    cpdef attach(self, Node head, str relation, origin)
    cpdef relate(self, str relation)

@cython.locals(node=Node)
cpdef sweep(nodes, triggers, rules_for)
