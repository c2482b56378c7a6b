from object_library import Vertex
import particles as P, couplings as C, lorentz as L

V_1 = Vertex(name='V_1', particles=[P.vebar, P.e, P.W], color=['1'], lorentz=[L.LEFT], couplings={(0, 0): C.CW})
V_2 = Vertex(name='V_2', particles=[P.ebar, P.ve, P.Wbar], color=['1'], lorentz=[L.LEFT], couplings={(0, 0): C.CW})
V_3 = Vertex(name='V_3', particles=[P.vmbar, P.mu, P.W], color=['1'], lorentz=[L.LEFT], couplings={(0, 0): C.CW})
V_4 = Vertex(name='V_4', particles=[P.mubar, P.vm, P.Wbar], color=['1'], lorentz=[L.LEFT], couplings={(0, 0): C.CW})
V_5 = Vertex(name='V_5', particles=[P.ebar, P.e, P.V], color=['1'], lorentz=[L.VECTOR], couplings={(0, 0): C.CV})
V_6 = Vertex(name='V_6', particles=[P.mubar, P.mu, P.V], color=['1'], lorentz=[L.VECTOR], couplings={(0, 0): C.CV})
V_7 = Vertex(name='V_7', particles=[P.ubar, P.u, P.V], color=['Identity(1,2)'], lorentz=[L.VECTOR], couplings={(0, 0): C.CU})
V_8 = Vertex(name='V_8', particles=[P.ebar, P.e, P.S], color=['1'], lorentz=[L.YUKAWA], couplings={(0, 0): C.CE})
V_9 = Vertex(name='V_9', particles=[P.S, P.phi, P.phi], color=['1'], lorentz=[L.SSS], couplings={(0, 0): C.SPP})
V_10 = Vertex(name='V_10', particles=[P.S, P.phi, P.phi, P.phi], color=['1'], lorentz=[L.SSSS], couplings={(0, 0): C.SPPP})
V_11 = Vertex(name='V_11', particles=[P.S, P.X, P.phi], color=['1'], lorentz=[L.SSS], couplings={(0, 0): C.SXP})
V_12 = Vertex(name='V_12', particles=[P.X, P.phi, P.phi], color=['1'], lorentz=[L.SSS], couplings={(0, 0): C.XPP})
V_13 = Vertex(name='V_13', particles=[P.S, P.X, P.X], color=['1'], lorentz=[L.SSS], couplings={(0, 0): C.SXX})
