"""The rules for statements that direct the flow of control."""
