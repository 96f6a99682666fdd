"""How the input's types and members relate, and which of them code reaches."""
