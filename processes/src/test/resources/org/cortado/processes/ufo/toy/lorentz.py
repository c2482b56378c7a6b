from object_library import all_lorentz, Lorentz
try:
    import form_factors as ForFac
except ImportError:
    pass

FFS1 = Lorentz(name='FFS1', spins=[2, 2, 1], structure='ProjM(2,1)')
FFS2 = Lorentz(name='FFS2', spins=[2, 2, 1], structure='dipole*PSlash(2,1,3)', formfactors=[ForFac.dipole])
FFS3 = Lorentz(name='FFS3', spins=[2, 2, 1], structure='FF(P(-1,3)**2)*ProjP(2,1)')
FFV1 = Lorentz(name='FFV1', spins=[2, 2, 3], structure='Gamma(3,2,-1)*ProjM(-1,1) + '
               '2*Gamma(3,2,-1)*ProjP(-1,1)')
VVS1 = Lorentz(name='VVS1', spins=[3, 3, 1], structure='Epsilon(1,2,-1,-2)*P(-1,1)*P(-2,2)')
SST1 = Lorentz(name='SST1', spins=[1, 1, 5], structure='P(1003,1)*P(2003,2)')
ONE = Lorentz(name='ONE', spins=[1, 1, 1], structure='1')
