"""Finding and safely reading a results repository's files."""
