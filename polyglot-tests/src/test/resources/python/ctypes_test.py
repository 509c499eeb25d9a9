import ctypes
from array import array

import sleef
from harness import raises, same


def test_the_type_comes_from_the_buffer_protocol():
    for kind in ctypes.c_double, ctypes.c_int16, ctypes.c_uint64:
        same(sleef.sqrt((kind * 2)(4, 9)), array("d", [2, 3]))
    same(sleef.sqrt((ctypes.c_float * 2)(4, 9)), array("f", [2, 3]))
    for kind in ctypes.c_double.__ctype_be__, ctypes.c_float.__ctype_be__:
        xs = (kind * 2)(4, 9)
        same(list(sleef.sqrt(xs, xs)), [2.0, 3.0])
    raises(TypeError, "out holds int32", sleef.sin, 1, (ctypes.c_int * 2)())
    raises(TypeError, "has the format", sleef.sin, (ctypes.c_char * 2)())


def test_nested_arrays_have_a_shape():
    squares = array("d", [1, 4, 9, 16])
    grid = (ctypes.c_double * 2 * 2).from_buffer_copy(squares)
    same(sleef.sqrt(grid).tolist(), [[1.0, 2.0], [3.0, 4.0]])
    raises(ValueError, "has the shape", sleef.sqrt, grid, [0.0] * 4)


def test_an_array_made_from_a_buffer_may_overlap_it():
    whole = array("d", range(5001))
    shifted = (ctypes.c_double * 5000).from_buffer(whole, 8)
    xs = memoryview(whole)[:5000]
    expected = sleef.sin(xs).tolist()
    same(list(sleef.sin(xs, shifted)), expected)
    raises(ValueError, "overlap", sleef.sincos, 1, xs, shifted)
    same(list(shifted), expected)
