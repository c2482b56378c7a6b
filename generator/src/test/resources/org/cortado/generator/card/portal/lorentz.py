# Part of a small model for the tests of cards, orders and groups.
from object_library import all_lorentz, Lorentz

FFV = Lorentz(name='FFV', spins=[2, 2, 3], structure='Gamma(3,2,1)')
FFVL = Lorentz(name='FFVL', spins=[2, 2, 3], structure='Gamma(3,2,-1)*ProjM(-1,1)')
FFS = Lorentz(name='FFS', spins=[2, 2, 1], structure='Identity(2,1)')
VSS = Lorentz(name='VSS', spins=[3, 1, 1], structure='P(1,2) - P(1,3)')
VVS = Lorentz(name='VVS', spins=[3, 3, 1], structure='P(1,2)*P(2,1) - P(-1,1)*P(-1,2)*Metric(1,2)')
VVV = Lorentz(name='VVV', spins=[3, 3, 3], structure='P(3,1)*Metric(1,2) - P(3,2)*Metric(1,2) - P(2,1)*Metric(1,3) + P(2,3)*Metric(1,3) + P(1,2)*Metric(2,3) - P(1,3)*Metric(2,3)')
DIPOLE = Lorentz(name='DIPOLE', spins=[2, 2, 3], structure='P(-1,3)*Gamma(-1,2,-2)*Gamma(3,-2,1) - P(3,3)*Identity(2,1)')
VECTORS = Lorentz(name='VECTORS', spins=[2, 2, 2, 2], structure='Gamma(-1,2,1)*Gamma(-1,4,3)')
SCALARS = Lorentz(name='SCALARS', spins=[2, 2, 2, 2], structure='Identity(2,1)*Identity(4,3)')
RFV = Lorentz(name='RFV', spins=[2, 4, 3], structure='Gamma(3,1,2)')
