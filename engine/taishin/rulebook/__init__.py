"""Loading, validating and inheriting editions, and parsing their formulas."""
