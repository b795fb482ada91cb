"""Tries the built site in Chromium: `PYTHONPATH=doc/tools python3 -m browser`."""
