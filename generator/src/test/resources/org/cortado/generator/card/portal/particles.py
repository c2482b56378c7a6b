# Part of a small model for the tests of cards, orders and groups.
from __future__ import division
from object_library import all_particles, Particle
import parameters as Param

d = Particle(pdg_code=1, name='d', antiname='d~', spin=2, color=3, mass=Param.ZERO, width=Param.ZERO, texname='d', antitexname='d~', charge=-1/3)
d_bar = d.anti()
u = Particle(pdg_code=2, name='u', antiname='u~', spin=2, color=3, mass=Param.ZERO, width=Param.ZERO, texname='u', antitexname='u~', charge=2/3)
u_bar = u.anti()
s = Particle(pdg_code=3, name='s', antiname='s~', spin=2, color=3, mass=Param.ZERO, width=Param.ZERO, texname='s', antitexname='s~', charge=-1/3)
s_bar = s.anti()
c = Particle(pdg_code=4, name='c', antiname='c~', spin=2, color=3, mass=Param.ZERO, width=Param.ZERO, texname='c', antitexname='c~', charge=2/3)
c_bar = c.anti()
b = Particle(pdg_code=5, name='b', antiname='b~', spin=2, color=3, mass=Param.MB, width=Param.ZERO, texname='b', antitexname='b~', charge=-1/3)
b_bar = b.anti()
e = Particle(pdg_code=11, name='e-', antiname='e+', spin=2, color=1, mass=Param.ZERO, width=Param.ZERO, texname='e-', antitexname='e+', charge=-1)
e_bar = e.anti()
g = Particle(pdg_code=21, name='g', antiname='g', spin=3, color=8, mass=Param.ZERO, width=Param.ZERO, texname='g', antitexname='g', charge=0)
a = Particle(pdg_code=22, name='a', antiname='a', spin=3, color=1, mass=Param.ZERO, width=Param.ZERO, texname='a', antitexname='a', charge=0)
zp = Particle(pdg_code=32, name='Zp', antiname='Zp', spin=3, color=1, mass=Param.MZp, width=Param.WZp, texname='Zp', antitexname='Zp', charge=0)
s0 = Particle(pdg_code=9000035, name='S0', antiname='S0', spin=1, color=1, mass=Param.MS0, width=Param.WS0, texname='S0', antitexname='S0', charge=0)
n1 = Particle(pdg_code=9000012, name='n1', antiname='n1', spin=2, color=1, mass=Param.MN1, width=Param.ZERO, texname='n1', antitexname='n1', charge=0)
x1 = Particle(pdg_code=9000024, name='x1+', antiname='x1-', spin=1, color=1, mass=Param.MX1, width=Param.ZERO, texname='x1+', antitexname='x1-', charge=1)
x1_bar = x1.anti()
gr = Particle(pdg_code=9000039, name='gr', antiname='gr', spin=4, color=1, mass=Param.MGr, width=Param.ZERO, texname='gr', antitexname='gr', charge=0)
