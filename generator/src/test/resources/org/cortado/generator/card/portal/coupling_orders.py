# Part of a small model for the tests of cards, orders and groups.
from object_library import all_orders, CouplingOrder

QCD = CouplingOrder(name='QCD', expansion_order=99, hierarchy=1)
QED = CouplingOrder(name='QED', expansion_order=99, hierarchy=2)
NP = CouplingOrder(name='NP', expansion_order=99, hierarchy=5)
Loop = CouplingOrder(name='Loop', expansion_order=1, hierarchy=1)
