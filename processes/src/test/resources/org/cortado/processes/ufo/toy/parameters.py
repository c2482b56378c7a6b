import configuration
from object_library import all_parameters, Parameter
from function_library import complexconjugate, \
    re

ZERO = Parameter(name='ZERO', nature='internal', type='real', value='0.0', texname='0')
aS = Parameter(name='aS', nature='external', type='real', value=0.118,
    texname='\\text{aS}', lhablock='SMINPUTS', lhacode=[4])
gU = Parameter(name='gU', nature='external', type='real', value=0.3,
    texname='\\text{gU}', lhablock='NEW', lhacode=[1])
gD = Parameter(name='gD', nature='external', type='real', value=0.4,
    texname='\\text{gD}', lhablock='NEW', lhacode=[2])
gX = Parameter(name='gX', nature='external', type='real', value=0.5,
    texname='\\text{gX}', lhablock='NEW', lhacode=[3])
unit = Parameter(name='unit', nature='external', type='real', value=2,
    texname='\\text{unit}', lhablock='NEW', lhacode=[4])
keep = Parameter(name='keep', nature='external', type='real', value=3,
    texname='\\text{keep}', lhablock='NEW', lhacode=[5])
c8 = Parameter(name='c8', nature='external', type='real', value=1.e-3,
    texname='\\text{c8}', lhablock='NEW', lhacode=[6])
gO = Parameter(name='gO', nature='external', type='real', value=0.7,
    texname='\\text{gO}', lhablock='OTHER', lhacode=[1, 2])
MU = Parameter(name='MU', nature='external', type='real', value=0.002,
    texname='\\text{MU}', lhablock='MASS', lhacode=[2])
MS = Parameter(name='MS', nature='external', type='real', value=200,
    texname='\\text{MS}', lhablock='MASS', lhacode=[9000001])
MN = Parameter(name='MN', nature='external', type='real', value=-50,
    texname='\\text{MN}', lhablock='MASS', lhacode=[1000022])
MV = Parameter(name='MV', nature='external', type='real', value='9.1e1',
    texname='\\text{MV}', lhablock='MASS', lhacode=[23])
WS = Parameter(name='WS', nature='external', type='real', value=1.5,
    texname='\\text{WS}', lhablock='DECAY', lhacode=[9000001])
WV = Parameter(name='WV', nature='external', type='real', value=2.5,
    texname='\\text{WV}', lhablock='DECAY', lhacode=[23])

# This one uses a parameter that is declared after it.
G2 = Parameter(name='G2', nature='internal', type='real', value='G**2', texname=r'\G2')
G = Parameter(name='G', nature='internal', type='real', value='2*cmath.sqrt(aS)*cmath.sqrt(cmath.pi)', texname=r'\G')
phase = Parameter(name='phase', nature='internal', type='complex', value='cmath.exp(complex(0,1)*gD)', texname=r'\phase')
MSIX = Parameter(name='MSIX', nature='internal', type='real', value='2*MS', texname=r'\MSIX')
loop = Parameter(name='loop', nature='internal', type='real', value='fortran_loop(MS)', texname=r'\loop')

if configuration.heavyYukawa:
    y = Parameter('y', 'internal', 'real', '1', 'y')
elif configuration.scheme == 'on-shell' and not configuration.heavyYukawa:
    y = Parameter('y', 'internal', 'real', 'ramp(gU, 2)', 'y')
else:
    y = Parameter('y', 'internal', 'real', '3', 'y')
