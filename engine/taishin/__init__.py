"""Seismic design guidelines as versioned rules."""
