"""The core tree: what a program becomes on its way to Python, and how to build it."""
