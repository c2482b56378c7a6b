from __future__ import division
from .object_library import all_particles, Particle
from . import parameters as Param
import propagators as Prop
import CT_couplings

G = Particle(pdg_code=21, name='G', antiname='G', spin=3, color=8, mass=Param.ZERO, width=Param.ZERO,
    texname='G', antitexname='G', charge=0)
u = Particle(pdg_code=2, name='uq', antiname='uq~', spin=2, color=3, mass=Param.MU, width=Param.ZERO,
    texname='uq', antitexname='uq~', charge=2/3)
u__tilde__ = u.anti()
Z = Particle(pdg_code=23, name='Z0', antiname='Z0', spin=3, color=1, mass=Param.MV, width=Param.WV,
    texname='Z0', antitexname='Z0', charge=0, propagator={0: Prop.V, 1: None})
S = Particle(pdg_code=9000001, name='S', antiname='S', spin=1, color=1, mass=Param.MS, width=Param.WS,
    texname='S', antitexname='S', charge=0)
N = Particle(pdg_code=1000022, name='neu1', antiname='neu1', spin=2, color=1, mass=Param.MN, width=Param.ZERO,
    texname='neu1', antitexname='neu1', charge=0)
six = Particle(pdg_code=9000006, name='six', antiname='six~', spin=1, color=6, mass='MSIX', width='ZERO',
    texname='six', antitexname='six~', charge=4/3)
six__tilde__ = six.anti()
Y = Particle(pdg_code=39, name='Y', antiname='Y', spin=5, color=1, mass=Param.MS, width=Param.ZERO,
    texname='Y', antitexname='Y', charge=0, propagating=False)
grv = Particle(pdg_code=1000039, name='grv', antiname='grv', spin=4, color=1, mass=Param.MS, width=Param.ZERO,
    texname='grv', antitexname='grv', charge=0)
gh = Particle(pdg_code=82, name='gh', antiname='gh~', spin=-1, color=8, mass=Param.ZERO, width=Param.ZERO,
    texname='gh', antitexname='gh~', charge=0, GhostNumber=1)
gh__tilde__ = gh.anti()
G0 = Particle(pdg_code=250, name='G0', antiname='G0', spin=1, color=1, mass=Param.MV, width=Param.WV,
    texname='G0', antitexname='G0', charge=0, goldstone=True)
GP = Particle(pdg_code=251, name='G+', antiname='G-', spin=1, color=1, mass=Param.MV, width=Param.WV,
    texname='G+', antitexname='G-', charge=1, GoldstoneBoson=True)
GP__tilde__ = GP.anti()

G.counterterm = {(1, 0, 0): CT_couplings.UV_1.value}
