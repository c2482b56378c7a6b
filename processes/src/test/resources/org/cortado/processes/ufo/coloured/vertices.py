# Part of a small model for the tests of colour in whole runs.
from object_library import all_vertices, Vertex
import couplings as C
import lorentz as L
import particles as P

V_1 = Vertex(name='V_1', particles=[P.g, P.g, P.g], color=['f(1,2,3)'], lorentz=[L.VVV], couplings={(0, 0): C.GGG})
V_2 = Vertex(name='V_2', particles=[P.g, P.g, P.g, P.g], color=['f(-1,1,2)*f(3,4,-1)', 'f(-1,1,3)*f(2,4,-1)', 'f(-1,1,4)*f(2,3,-1)'], lorentz=[L.VVVV1, L.VVVV2, L.VVVV3], couplings={(0, 0): C.GGGG, (1, 1): C.GGGG, (2, 2): C.GGGG})
V_3 = Vertex(name='V_3', particles=[P.d_bar, P.d, P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0, 0): C.QQG})
V_4 = Vertex(name='V_4', particles=[P.u_bar, P.u, P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0, 0): C.QQG})
V_5 = Vertex(name='V_5', particles=[P.s_bar, P.s, P.g], color=['T(3,2,1)'], lorentz=[L.FFV], couplings={(0, 0): C.QQG})
V_6 = Vertex(name='V_6', particles=[P.g, P.g, P.s0], color=['Identity(1,2)'], lorentz=[L.VVS], couplings={(0, 0): C.GGS})
V_7 = Vertex(name='V_7', particles=[P.go, P.go, P.g], color=['f(1,2,3)'], lorentz=[L.FFV], couplings={(0, 0): C.GGG})
V_8 = Vertex(name='V_8', particles=[P.u_bar, P.go, P.ur], color=['T(2,3,1)'], lorentz=[L.FFL], couplings={(0, 0): C.YUKAWA})
V_9 = Vertex(name='V_9', particles=[P.go, P.u, P.ur_bar], color=['T(1,2,3)'], lorentz=[L.FFR], couplings={(0, 0): C.YUKAWA})
V_10 = Vertex(name='V_10', particles=[P.d, P.s, P.ur], color=['Epsilon(1,2,3)'], lorentz=[L.FFR], couplings={(0, 0): C.YUKAWA})
V_11 = Vertex(name='V_11', particles=[P.d_bar, P.s_bar, P.ur_bar], color=['EpsilonBar(1,2,3)'], lorentz=[L.FFL], couplings={(0, 0): C.YUKAWA})
V_12 = Vertex(name='V_12', particles=[P.u, P.u, P.six_bar], color=['K6Bar(3,1,2)'], lorentz=[L.FFR], couplings={(0, 0): C.YUKAWA})
V_13 = Vertex(name='V_13', particles=[P.u_bar, P.u_bar, P.six], color=['K6(3,1,2)'], lorentz=[L.FFL], couplings={(0, 0): C.YUKAWA})
