"""The rules for expressions."""
