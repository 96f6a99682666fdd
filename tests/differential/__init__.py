"""Generated programs, run both on .NET and as Python. Start with `python -m tests.differential`."""
