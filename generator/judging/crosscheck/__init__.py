"""Holding the logs against each other: clocks, pairs and miscopied calls."""
