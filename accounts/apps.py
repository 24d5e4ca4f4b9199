from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate


class AccountsConfig(AppConfig):
    name = "accounts"

    def ready(self) -> None:
        from web import db

        pre_migrate.connect(db.lower_guards, sender=self)
        post_migrate.connect(db.raise_guards, sender=self)
