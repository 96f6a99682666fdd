"""HTTP, URLs and IP addresses."""
