"""Official documents: ordered inside an act, then made, sealed and stored once, and verified by anyone."""
