"""Reflection on the program's own types, from descriptions that are written at conversion time."""
