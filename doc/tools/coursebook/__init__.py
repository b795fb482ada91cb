"""Keeps the four faces of each result in step: statement, code, check and source numbers."""
