"""Analyses of the bound tree. They change nothing."""
