"""PAdES seals: the keys that make them, sealing, and checking a file."""

import warnings

# pyHanko imports DSA, which no seal of ours uses; the warning would reach the terminal of every command.
warnings.filterwarnings("ignore", message="DSA is deprecated")
