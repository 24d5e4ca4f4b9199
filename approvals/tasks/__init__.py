from approvals.documents import issuing
from approvals.tasks import deliveries

__all__ = ["deliveries", "issuing"]
