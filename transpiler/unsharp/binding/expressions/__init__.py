"""Binds expressions. Each module enters its rules in `context.expression_rule`."""
