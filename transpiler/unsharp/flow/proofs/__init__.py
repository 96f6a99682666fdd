"""What can be proved about a program, on the graphs. Each proof errs to the safe side."""
