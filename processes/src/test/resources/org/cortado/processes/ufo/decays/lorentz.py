from object_library import Lorentz

LEFT = Lorentz(name='LEFT', spins=[2, 2, 3], structure='Gamma(3,2,-1)*ProjM(-1,1)')
VECTOR = Lorentz(name='VECTOR', spins=[2, 2, 3], structure='Gamma(3,2,1)')
YUKAWA = Lorentz(name='YUKAWA', spins=[2, 2, 1], structure='Identity(2,1)')
SSS = Lorentz(name='SSS', spins=[1, 1, 1], structure='1')
SSSS = Lorentz(name='SSSS', spins=[1, 1, 1, 1], structure='1')
