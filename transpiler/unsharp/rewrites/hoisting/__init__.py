"""Move the statements out of expressions, and keep C#'s order of evaluation."""
