"""What a program can see of its types at run time."""
