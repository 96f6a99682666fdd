"""Core tree to libcst to black."""
