"""Python to Python: say the same thing the way a Python programmer would."""
