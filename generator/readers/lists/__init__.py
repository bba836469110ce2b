"""The manager's tables: who registered, which summits exist, and past rankings."""
