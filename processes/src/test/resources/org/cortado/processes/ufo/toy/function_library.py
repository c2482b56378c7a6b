"""A docstring
with 'quotes' in it."""
__author__ = "Cortado"
import cmath
from object_library import all_functions, Function

complexconjugate = Function(name='complexconjugate', arguments=('z',), expression='z.conjugate()')
re = Function(name='re', arguments=('z'), expression='z.real')
ramp = Function('ramp', ('x', 'y'), 'x*y if x.real > 0 else 0.')

def helper(x):
    print "never run", x
    return [y for y in x]
