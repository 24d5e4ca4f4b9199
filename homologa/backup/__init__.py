"""Backups: a ZIP of `manifest.json`, `secret-key`, `tables/NAME.jsonl` and `files/SHA256`.

A table's first line names its columns. The manifest names the migrations that the rows were written
under, so a later release loads them at that state and then migrates.
"""
