"""Unary and binary operators."""
