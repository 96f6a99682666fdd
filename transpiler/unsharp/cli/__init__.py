"""The commands, and all that reads or writes files and the terminal for them."""
