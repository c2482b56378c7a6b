from object_library import all_orders, CouplingOrder

QCD = CouplingOrder(name='QCD', expansion_order=99, hierarchy=1, perturbative_expansion=1)
QED = CouplingOrder('QED', -1, 2)
NP = CouplingOrder(name='NP', expansion_order=2, hierarchy=3)
DIM8 = CouplingOrder(name='DIM8', expansion_order=1, hierarchy=4)
