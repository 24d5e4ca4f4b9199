"""Copies from the records all that a document says, so that no later change can reach it."""

from approvals.documents.freezing.applications import information_document
from approvals.documents.freezing.decisions import communication, package_index
from approvals.documents.freezing.tests import production_report, test_report

__all__ = ["communication", "information_document", "package_index", "production_report", "test_report"]
