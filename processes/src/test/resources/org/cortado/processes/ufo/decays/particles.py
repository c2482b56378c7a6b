from __future__ import division
from object_library import Particle
import parameters as Param

e = Particle(pdg_code=11, name='e-', antiname='e+', spin=2, color=1, mass=Param.ME, width=Param.ZERO,
    texname='e-', antitexname='e+', charge=-1)
ebar = e.anti()
ve = Particle(pdg_code=12, name='ve', antiname='ve~', spin=2, color=1, mass=Param.ZERO, width=Param.ZERO,
    texname='ve', antitexname='ve~', charge=0)
vebar = ve.anti()
mu = Particle(pdg_code=13, name='mu-', antiname='mu+', spin=2, color=1, mass=Param.MMU, width=Param.WMU,
    texname='mu-', antitexname='mu+', charge=-1)
mubar = mu.anti()
vm = Particle(pdg_code=14, name='vm', antiname='vm~', spin=2, color=1, mass=Param.ZERO, width=Param.ZERO,
    texname='vm', antitexname='vm~', charge=0)
vmbar = vm.anti()
u = Particle(pdg_code=2, name='u', antiname='u~', spin=2, color=3, mass=Param.ZERO, width=Param.ZERO,
    texname='u', antitexname='u~', charge=2/3)
ubar = u.anti()
W = Particle(pdg_code=24, name='W+', antiname='W-', spin=3, color=1, mass=Param.MW, width=Param.WW,
    texname='W+', antitexname='W-', charge=1)
Wbar = W.anti()
V = Particle(pdg_code=32, name='V', antiname='V', spin=3, color=1, mass=Param.MV, width=Param.WV,
    texname='V', antitexname='V', charge=0)
S = Particle(pdg_code=9000001, name='S1', antiname='S1', spin=1, color=1, mass=Param.MS, width=Param.WS,
    texname='S1', antitexname='S1', charge=0)
X = Particle(pdg_code=9000002, name='X', antiname='X', spin=1, color=1, mass=Param.MX, width=Param.WX,
    texname='X', antitexname='X', charge=0)
phi = Particle(pdg_code=9000003, name='phi', antiname='phi', spin=1, color=1, mass=Param.MP, width=Param.ZERO,
    texname='phi', antitexname='phi', charge=0)
