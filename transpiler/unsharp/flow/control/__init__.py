"""Exceptions, tasks and threads."""
