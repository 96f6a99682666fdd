"""Variables and other places, and what is stored in them."""
