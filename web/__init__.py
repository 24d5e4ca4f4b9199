"""What every page and endpoint shares. It knows nothing of type approval."""
