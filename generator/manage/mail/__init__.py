"""`vetta mail`: drafts for the entrants, and the addresses that they go to."""
