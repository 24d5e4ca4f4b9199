"""The communication or certificate of a decision: its form, the facts of the case, and the two together."""
