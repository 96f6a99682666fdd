"""What ported tests use: their assertions, their data and their mocks."""
