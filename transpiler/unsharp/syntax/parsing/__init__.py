"""Tokens to the parse tree, by the parser that ANTLR generates."""
