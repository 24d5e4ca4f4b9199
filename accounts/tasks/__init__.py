from accounts.tasks import jobs, mail, webhooks

__all__ = ["jobs", "mail", "webhooks"]
