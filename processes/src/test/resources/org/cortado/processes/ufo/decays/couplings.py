from object_library import Coupling

CW = Coupling(name='CW', value='complex(0,1)*gW/cmath.sqrt(2)', order={'QED': 1})
CV = Coupling(name='CV', value='complex(0,1)*gV', order={'QED': 1})
CU = Coupling(name='CU', value='complex(0,1)*cU*G', order={'QCD': 1})
CE = Coupling(name='CE', value='complex(0,1)*(yE + yWX*WX)', order={'QED': 1})
SPP = Coupling(name='SPP', value='complex(0,1)*aSPP', order={'QED': 1})
SPPP = Coupling(name='SPPP', value='complex(0,1)*kSPPP', order={'QED': 2})
SXP = Coupling(name='SXP', value='complex(0,1)*aSXP', order={'QED': 1})
XPP = Coupling(name='XPP', value='complex(0,1)*aXPP', order={'QED': 1})
SXX = Coupling(name='SXX', value='complex(0,1)*aSXX', order={'QED': 1})
