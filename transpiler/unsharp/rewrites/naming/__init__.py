"""Give every variable its scope and its spelling."""
