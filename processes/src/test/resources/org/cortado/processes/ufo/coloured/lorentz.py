# Part of a small model for the tests of colour in whole runs.
from object_library import all_lorentz, Lorentz

FFV = Lorentz(name='FFV', spins=[2, 2, 3], structure='Gamma(3,2,1)')
FFL = Lorentz(name='FFL', spins=[2, 2, 1], structure='ProjM(2,1)')
FFR = Lorentz(name='FFR', spins=[2, 2, 1], structure='ProjP(2,1)')
VVS = Lorentz(name='VVS', spins=[3, 3, 1], structure='P(1,2)*P(2,1) - P(-1,1)*P(-1,2)*Metric(1,2)')
VVV = Lorentz(name='VVV', spins=[3, 3, 3], structure='(P(3,1) - P(3,2))*Metric(1,2) + (P(2,3) - P(2,1))*Metric(1,3) + (P(1,2) - P(1,3))*Metric(2,3)')
VVVV1 = Lorentz(name='VVVV1', spins=[3, 3, 3, 3], structure='Metric(1,4)*Metric(2,3) - Metric(1,3)*Metric(2,4)')
VVVV2 = Lorentz(name='VVVV2', spins=[3, 3, 3, 3], structure='Metric(1,4)*Metric(2,3) - Metric(1,2)*Metric(3,4)')
VVVV3 = Lorentz(name='VVVV3', spins=[3, 3, 3, 3], structure='Metric(1,3)*Metric(2,4) - Metric(1,2)*Metric(3,4)')
