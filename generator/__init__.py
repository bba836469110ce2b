"""Vetta turns the logs of an amateur radio contest into a results site."""

__version__ = "0.1.0"
