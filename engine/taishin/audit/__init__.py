"""The audit record: making one, replaying it, and comparing two."""
