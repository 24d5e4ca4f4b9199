"""Conformity of production: the statistics that judge a series from a sample of its vehicles."""
