"""JSON: System.Text.Json, and the common part of Newtonsoft.Json."""
