"""From results to a website."""
