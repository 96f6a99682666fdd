"""Syntax nodes to the bound tree: names, types, conversions, overloads and inference."""
