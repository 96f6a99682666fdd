"""Patterns, `is`, and switch expressions."""
