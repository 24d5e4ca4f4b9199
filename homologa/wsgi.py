from django.core.wsgi import get_wsgi_application

from homologa.commands import use_settings

use_settings()
application = get_wsgi_application()

from homologa import celery  # noqa: E402, F401  (tasks are sent through this app)
