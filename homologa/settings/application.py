"""What the application is made of."""

from pathlib import Path

import font_source_sans_pro
from django.contrib import messages

_package = Path(__file__).resolve().parent.parent
# A wheel carries templates/ and static/ inside the package; a checkout has them beside it.
_assets = _package if (_package / "templates").is_dir() else _package.parent

DEBUG = False
ROOT_URLCONF = "homologa.urls"
WSGI_APPLICATION = "homologa.wsgi.application"
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
LANGUAGE_CODE = "en-gb"
USE_I18N = False
USE_TZ = True

INSTALLED_APPS = [
    "approvals",
    "measurements",
    "reports",
    "accounts",
    "limits",
    "web",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "django_filters",
    "django_htmx",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "rest_framework",
]

MIDDLEWARE = [
    "web.middleware.RequestLog",
    "homologa.proxy.WrongWayIn",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django.middleware.http.ConditionalGetMiddleware",
    "web.middleware.PrivateAnswers",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "web.middleware.AddSlash",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "accounts.middleware.RateLimit",
    "accounts.middleware.SecondFactor",
    "web.middleware.Refusals",
    "accounts.once.ActOnce",
    "accounts.preconditions.IfMatch",
]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_assets / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["web.templatetags.ui"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "homologa.navigation.frame",
            ],
        },
    }
]
FORM_RENDERER = "web.forms.Renderer"
# In the session, a message outlives the first answer to a double click, which the browser drops.
MESSAGE_STORAGE = "django.contrib.messages.storage.session.SessionStorage"
MESSAGE_TAGS = {messages.SUCCESS: "good", messages.WARNING: "warn", messages.ERROR: "bad"}

STATIC_URL = "/static/"
STATICFILES_DIRS = [_assets / "static", ("fonts", font_source_sans_pro.font_directory)]
# Served from where they are, so that no installation has to collect them.
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 600
