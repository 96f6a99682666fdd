"""Conversions, written or implied."""
