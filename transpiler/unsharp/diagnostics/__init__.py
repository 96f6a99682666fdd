"""Every code and its message, one catalogue module for each stage, and how they are reported."""

from unsharp.diagnostics.report import Code, ConversionError, Diagnostic, Report

__all__ = ["Code", "ConversionError", "Diagnostic", "Report"]
