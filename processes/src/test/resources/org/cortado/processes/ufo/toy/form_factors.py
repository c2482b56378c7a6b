from object_library import all_form_factors, FormFactor

dipole = FormFactor(name='dipole', type='real', value='1/(1 - P(-1,3)**2/MS**2)')
