# Part of a small model for the tests of colour in whole runs.
from object_library import all_couplings, Coupling

GGG = Coupling(name='GGG', value='-G', order={'QCD': 1})
GGGG = Coupling(name='GGGG', value='1j*G**2', order={'QCD': 2})
QQG = Coupling(name='QQG', value='1j*G', order={'QCD': 1})
GGS = Coupling(name='GGS', value='1e-3j*G**2', order={'NP': 1})
YUKAWA = Coupling(name='YUKAWA', value='0.2j', order={'NP': 1})
