import configuration
from object_library import all_vertices, Vertex
import particles as P, couplings as C
from lorentz import *

V_1 = Vertex(name='V_1', particles=[P.u__tilde__, P.u, P.G], color=['T(3,2,1)'],
             lorentz=[FFV1], couplings={(0, 0): C.GC_1})
V_2 = Vertex(name='V_2', particles=[P.u__tilde__, P.u, P.S], color=['Identity(1,2)'],
             lorentz=[FFS1, FFS2], couplings={(0, 0): [C.GC_2, C.GC_4], (0, 1): C.GC_6})
V_3 = Vertex(name='V_3', particles=[P.G, P.G, P.S], color=['Identity(1,2)', "f(1,'a1','a2')*f(2,'a1','a2')"],
             lorentz=[VVS1], couplings={(0, 0): C.GC_3, (1, 0): C.GC_10})
V_4 = Vertex(name='V_4', particles=[P.S, P.S, P.Y], color=['1'], lorentz=[SST1], couplings={(0, 0): C.GC_5})
V_5 = Vertex(name='V_5', particles=[P.u, P.u, P.six__tilde__], color=['K6Bar(3,1,2)'],
             lorentz=[FFS1], couplings={(0, 0): C.GC_7})
V_6 = Vertex(name='V_6', particles=[P.N, P.N, P.Z], color=['1'], lorentz=[FFV1], couplings={(0, 0): C.GC_8})
V_7 = Vertex(name='V_7', particles=[P.N, P.N, P.S], color=['1'], lorentz=[FFS3], couplings={(0, 0): C.GC_7})
V_8 = Vertex(name='V_8', particles=[P.S, P.S, P.S], color=['1'], lorentz=[ONE], couplings={(0, 0): C.GC_9})
V_9 = Vertex(name='V_9', particles=[P.gh__tilde__, P.gh, P.S], color=['1'], lorentz=[ONE], couplings={(0, 0): C.GC_7})
V_10 = Vertex(name='V_10', particles=[P.G0, P.G0, P.S], color=['1'], lorentz=[ONE], couplings={(0, 0): C.GC_7})
V_11 = Vertex(name='V_11', particles=[P.GP, P.GP__tilde__, P.S], color=['1'], lorentz=[ONE], couplings={(0, 0): C.GC_7})

if configuration.heavyYukawa:
    V_12 = Vertex(name='V_12', particles=[P.S, P.S, P.S, P.S], color=['1'], lorentz=[ONE], couplings={(0, 0): C.GC_7})
