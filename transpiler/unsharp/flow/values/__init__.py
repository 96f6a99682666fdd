"""Where values come from and go to, and what is known of them on the way."""
