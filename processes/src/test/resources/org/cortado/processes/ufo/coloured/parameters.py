# Part of a small model for the tests of colour in whole runs.
from object_library import all_parameters, Parameter

ZERO = Parameter(name='ZERO', nature='internal', type='real', value='0.0', texname='0')
aS = Parameter(name='aS', nature='external', type='real', value=0.118, texname='aS', lhablock='SMINPUTS', lhacode=[3])
Ms0 = Parameter(name='Ms0', nature='external', type='real', value=300.0, texname='Ms0', lhablock='MASS', lhacode=[9000035])
Ws0 = Parameter(name='Ws0', nature='external', type='real', value=3.0, texname='Ws0', lhablock='DECAY', lhacode=[9000035])
Mgo = Parameter(name='Mgo', nature='external', type='real', value=600.0, texname='Mgo', lhablock='MASS', lhacode=[1000021])
Wgo = Parameter(name='Wgo', nature='external', type='real', value=5.0, texname='Wgo', lhablock='DECAY', lhacode=[1000021])
Mur = Parameter(name='Mur', nature='external', type='real', value=400.0, texname='Mur', lhablock='MASS', lhacode=[2000002])
Wur = Parameter(name='Wur', nature='external', type='real', value=1.0, texname='Wur', lhablock='DECAY', lhacode=[2000002])
Msix = Parameter(name='Msix', nature='external', type='real', value=500.0, texname='Msix', lhablock='MASS', lhacode=[9000006])
Wsix = Parameter(name='Wsix', nature='external', type='real', value=4.0, texname='Wsix', lhablock='DECAY', lhacode=[9000006])
G = Parameter(name='G', nature='internal', type='real', value='2*cmath.sqrt(aS*cmath.pi)', texname='G')
