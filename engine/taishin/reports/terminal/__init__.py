"""The text of each command, made from its plain data."""
