"""Numbers and `bool`: their own members, and the classes that compute with them."""
