"""From files to stations."""
