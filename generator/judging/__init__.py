"""From logs to a verdict for every QSO."""
