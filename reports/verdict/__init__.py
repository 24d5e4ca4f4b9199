"""A result laid out for reading: each test's words, charts, tables and steps. Pages and PDFs share it."""

from reports.verdict.sections import Section, Verdict, lay_out, lay_out_record

__all__ = ["Section", "Verdict", "lay_out", "lay_out_record"]
