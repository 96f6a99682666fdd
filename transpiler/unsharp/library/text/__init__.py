"""Strings, characters, cultures, encodings and regular expressions."""
