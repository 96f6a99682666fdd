"""`System.Collections.Specialized`."""
