heavyYukawa = False
scheme = 'on-shell'
