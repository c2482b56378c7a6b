from object_library import all_propagators, Propagator

pole = "(P('mu', id) * P('mu', id) - Mass(id) * Mass(id))"
V = Propagator(name="V", numerator="-" + "Metric(1, 2) * gU", denominator=pole + "**2")
