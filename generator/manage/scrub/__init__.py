"""A file without its contact details, in a form that reads the same."""
