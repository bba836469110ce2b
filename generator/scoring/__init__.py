"""From verdicts to points, scores and rankings."""
