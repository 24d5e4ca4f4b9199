from approvals.documents import issuing

__all__ = ["issuing"]
