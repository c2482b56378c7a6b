# Part of a small model for the tests of colour in whole runs.
from __future__ import division
from object_library import all_particles, Particle
import parameters as Param

d = Particle(pdg_code=1, name='d', antiname='d~', spin=2, color=3, mass=Param.ZERO, width=Param.ZERO, texname='d', antitexname='d~', charge=-1/3)
d_bar = d.anti()
u = Particle(pdg_code=2, name='u', antiname='u~', spin=2, color=3, mass=Param.ZERO, width=Param.ZERO, texname='u', antitexname='u~', charge=2/3)
u_bar = u.anti()
s = Particle(pdg_code=3, name='s', antiname='s~', spin=2, color=3, mass=Param.ZERO, width=Param.ZERO, texname='s', antitexname='s~', charge=-1/3)
s_bar = s.anti()
g = Particle(pdg_code=21, name='g', antiname='g', spin=3, color=8, mass=Param.ZERO, width=Param.ZERO, texname='g', antitexname='g', charge=0)
s0 = Particle(pdg_code=9000035, name='s0', antiname='s0', spin=1, color=1, mass=Param.Ms0, width=Param.Ws0, texname='s0', antitexname='s0', charge=0)
go = Particle(pdg_code=1000021, name='go', antiname='go', spin=2, color=8, mass=Param.Mgo, width=Param.Wgo, texname='go', antitexname='go', charge=0)
ur = Particle(pdg_code=2000002, name='ur', antiname='ur~', spin=1, color=3, mass=Param.Mur, width=Param.Wur, texname='ur', antitexname='ur~', charge=2/3)
ur_bar = ur.anti()
six = Particle(pdg_code=9000006, name='six', antiname='six~', spin=1, color=6, mass=Param.Msix, width=Param.Wsix, texname='six', antitexname='six~', charge=4/3)
six_bar = six.anti()
