"""Checking a recorded speed against the driving cycle's band. Its modules load numpy; this one does not."""
