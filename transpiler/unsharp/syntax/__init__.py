"""Text to tokens to an ANTLR parse tree to small typed nodes. Only this package knows ANTLR."""
