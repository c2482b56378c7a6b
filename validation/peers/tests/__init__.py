"""Tests of the benchmark's own logic; they need neither Sherpa nor Java."""
