"""The programs that take Cortado's event files: Pythia 8, pylhe and HepMC3."""
