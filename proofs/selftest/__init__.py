"""Checks of the checker: that it reads code rightly, and that it can fail."""
