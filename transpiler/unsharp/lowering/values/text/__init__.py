"""How values become text: concatenation, interpolation and formats."""
