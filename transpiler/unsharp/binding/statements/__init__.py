"""Binds statements. Each module enters its rules in `context.statement_rule`."""
