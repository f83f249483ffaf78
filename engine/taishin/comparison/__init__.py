"""Differences between editions, and their effects on a project."""
