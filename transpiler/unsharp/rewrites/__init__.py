"""Core tree to core tree, one module for each rewrite."""
