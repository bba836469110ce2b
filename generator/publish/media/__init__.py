"""Entrants' photos and written reports."""
