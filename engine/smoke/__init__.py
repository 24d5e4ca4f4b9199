"""Diesel smoke: at steady speeds, under free acceleration, and the symbol that follows from both."""
