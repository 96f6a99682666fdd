"""Solutions and projects: which files make which assembly, and where each goes in the output."""
