"""The one reader of users' tables: CSV, TSV, TXT, XLSX, XLS and ODS. It needs no Django.

`reader.read(data, kind, answers)` says what it understood of a file, and asks where it would have to guess.
"""
