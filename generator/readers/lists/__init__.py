"""The manager's tables: who registered, and which summits exist."""
