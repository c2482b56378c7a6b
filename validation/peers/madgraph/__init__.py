"""MadGraph5_aMC@NLO as a peer: the whole CPU time of both programs for the same events."""
