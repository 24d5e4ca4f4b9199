"""Whether an approval extends to another type: with no test, after a new one, or not at all."""
