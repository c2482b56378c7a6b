"""Tests that run Cortado and hand its files to the real consumers."""
