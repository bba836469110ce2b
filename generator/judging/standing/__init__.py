"""Where each station stands: its category, place and status, and the manager's decisions."""
