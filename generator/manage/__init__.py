"""The manager's work around a build: starting a repository, filing logs, checking, comparing, freezing, previewing."""
