"""How each declaration looks in Python: its name, its place and its form."""
