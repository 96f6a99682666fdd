"""The parse tree to syntax nodes."""
