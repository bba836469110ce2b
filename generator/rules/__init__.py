"""From `contest.toml`, `edition.toml` and `decisions.toml` to typed, checked rules."""
