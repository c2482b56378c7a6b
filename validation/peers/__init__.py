"""The peer benchmark: Cortado beside the real Comix. See README.md."""
