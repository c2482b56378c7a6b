"""Productions on batch systems."""
