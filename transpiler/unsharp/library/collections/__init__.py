"""Arrays, spans, the collections and their interfaces."""
