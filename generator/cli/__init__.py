"""The `vetta` command: arguments and printing, with no logic."""
