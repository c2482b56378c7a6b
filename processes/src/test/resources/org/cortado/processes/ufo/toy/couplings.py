from object_library import all_couplings, Coupling

GC_1 = Coupling(name='GC_1', value='complex(0,1)*G', order={'QCD': 1})
GC_2 = Coupling(name='GC_2', value='complex(0,1)*y*complexconjugate(phase)', order={'QED': 1, 'QCD': 0})
GC_3 = Coupling(name='GC_3', value='-(complex(0,1)*G2)/(8.*cmath.pi**2*MS)', order={'NP': 1})
GC_4 = Coupling(name='GC_4', value='keep + 1e-12*G**3', order={'NP': 2})
GC_5 = Coupling(name='GC_5', value='cmath.log(aS)', order={'NP': 1})
GC_6 = Coupling(name='GC_6', value='c8*complex(0,1)', order={'DIM8': 1})
GC_7 = Coupling(name='GC_7', value='gU*unit', order={'QED': 1})
GC_8 = Coupling(name='GC_8', value='-gO', order={'QED': 1})
GC_9 = Coupling(name='GC_9', value='2*loop', order={'QED': 1})
GC_10 = Coupling(name='GC_10', value='gX*cmath.exp(3*cmath.log(G))', order={'QCD': 3})
