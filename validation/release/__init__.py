"""Cortado as users get it: from a clone, from the archive, and as a library."""
