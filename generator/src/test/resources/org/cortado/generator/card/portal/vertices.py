# Part of a small model for the tests of cards, orders and groups.
from object_library import all_vertices, Vertex
import particles as P
import couplings as C
import lorentz as L

V_1 = Vertex(name='V_1', particles=[P.g, P.g, P.g], color=['f(1,2,3)'], lorentz=[L.VVV], couplings={(0, 0): C.GGG})
V_2 = Vertex(name='V_2', particles=[P.d_bar, P.d, P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0, 0): C.QQG})
V_3 = Vertex(name='V_3', particles=[P.d_bar, P.d, P.a], color=['Identity(1,2)'], lorentz=[L.FFV], couplings={(0, 0): C.DDA})
V_4 = Vertex(name='V_4', particles=[P.u_bar, P.u, P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0, 0): C.QQG})
V_5 = Vertex(name='V_5', particles=[P.u_bar, P.u, P.a], color=['Identity(1,2)'], lorentz=[L.FFV], couplings={(0, 0): C.UUA})
V_6 = Vertex(name='V_6', particles=[P.s_bar, P.s, P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0, 0): C.QQG})
V_7 = Vertex(name='V_7', particles=[P.s_bar, P.s, P.a], color=['Identity(1,2)'], lorentz=[L.FFV], couplings={(0, 0): C.DDA})
V_8 = Vertex(name='V_8', particles=[P.c_bar, P.c, P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0, 0): C.QQG})
V_9 = Vertex(name='V_9', particles=[P.c_bar, P.c, P.a], color=['Identity(1,2)'], lorentz=[L.FFV], couplings={(0, 0): C.UUA})
V_10 = Vertex(name='V_10', particles=[P.b_bar, P.b, P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0, 0): C.QQG})
V_11 = Vertex(name='V_11', particles=[P.b_bar, P.b, P.a], color=['Identity(1,2)'], lorentz=[L.FFV], couplings={(0, 0): C.DDA})
V_12 = Vertex(name='V_12', particles=[P.e_bar, P.e, P.a], color=['1'], lorentz=[L.FFV], couplings={(0, 0): C.EEA})
V_13 = Vertex(name='V_13', particles=[P.a, P.x1_bar, P.x1], color=['1'], lorentz=[L.VSS], couplings={(0, 0): C.XXA})
V_14 = Vertex(name='V_14', particles=[P.u_bar, P.u, P.zp], color=['Identity(1,2)'], lorentz=[L.FFVL], couplings={(0, 0): C.UUZ})
V_15 = Vertex(name='V_15', particles=[P.c_bar, P.c, P.zp], color=['Identity(1,2)'], lorentz=[L.FFVL], couplings={(0, 0): C.CCZ})
V_16 = Vertex(name='V_16', particles=[P.b_bar, P.b, P.zp], color=['Identity(1,2)'], lorentz=[L.FFV], couplings={(0, 0): C.BBZ})
V_17 = Vertex(name='V_17', particles=[P.n1, P.n1, P.s0], color=['1'], lorentz=[L.FFS], couplings={(0, 0): C.NNS})
V_18 = Vertex(name='V_18', particles=[P.b_bar, P.b, P.s0], color=['Identity(1,2)'], lorentz=[L.FFS], couplings={(0, 0): C.BBS})
V_19 = Vertex(name='V_19', particles=[P.g, P.g, P.s0], color=['Identity(1,2)'], lorentz=[L.VVS], couplings={(0, 0): C.GGS})
V_20 = Vertex(name='V_20', particles=[P.u_bar, P.u, P.zp], color=['Identity(1,2)'], lorentz=[L.FFV], couplings={(0, 0): C.UUZ_NP})
V_21 = Vertex(name='V_21', particles=[P.b_bar, P.b, P.zp], color=['Identity(1,2)'], lorentz=[L.DIPOLE], couplings={(0, 0): C.BBZ_NP})
V_22 = Vertex(name='V_22', particles=[P.e_bar, P.e, P.a], color=['1'], lorentz=[L.DIPOLE], couplings={(0, 0): C.EEA_NP})
V_23 = Vertex(name='V_23', particles=[P.u_bar, P.u, P.b_bar, P.b], color=['Identity(1,2)*Identity(3,4)'], lorentz=[L.VECTORS], couplings={(0, 0): C.UUBB})
V_24 = Vertex(name='V_24', particles=[P.c_bar, P.c, P.b_bar, P.b], color=['T(-1,2,1)*T(-1,4,3)'], lorentz=[L.VECTORS], couplings={(0, 0): C.CCBB})
V_25 = Vertex(name='V_25', particles=[P.d_bar, P.d, P.b_bar, P.b], color=['Identity(1,2)*Identity(3,4)'], lorentz=[L.VECTORS], couplings={(0, 0): C.DDBB})
V_26 = Vertex(name='V_26', particles=[P.s_bar, P.s, P.b_bar, P.b], color=['Identity(1,2)*Identity(3,4)'], lorentz=[L.SCALARS], couplings={(0, 0): C.SSBB})
V_27 = Vertex(name='V_27', particles=[P.n1, P.gr, P.a], color=['1'], lorentz=[L.RFV], couplings={(0, 0): C.NRA})
