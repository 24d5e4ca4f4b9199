"""Sign-in, cookies, headers and limits. An `https://` address turns on all that needs TLS."""

from urllib.parse import urlsplit

from homologa.environment import own_secret_key
from homologa.settings.services import DATA_DIR, PUBLIC_URL, env

SECRET_KEY = env.str("HOMOLOGA_SECRET_KEY", default="") or own_secret_key(DATA_DIR)

_https = PUBLIC_URL.startswith("https://")
ALLOWED_HOSTS = [
    urlsplit(PUBLIC_URL).hostname,
    "127.0.0.1",
    "localhost",
    *env.list("HOMOLOGA_OTHER_HOSTS", default=[]),
]
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
CSRF_FAILURE_VIEW = "web.failures.stale_form"
CSRF_COOKIE_HTTPONLY = True
CSRF_COOKIE_SECURE = SESSION_COOKIE_SECURE = SECURE_SSL_REDIRECT = _https
SESSION_COOKIE_AGE = 12 * 3600
# A proxy may pass on its own name for the server, such as 127.0.0.1.
SECURE_SSL_HOST = urlsplit(PUBLIC_URL).netloc if _https else None
SECURE_REDIRECT_EXEMPT = [r"^healthz$", r"^readyz$"]
SECURE_HSTS_SECONDS = 365 * 86400 if _https else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = _https
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if _https else None
# The proxy that ends TLS also reports the caller's address.
ALLAUTH_TRUSTED_PROXY_COUNT = env.int("HOMOLOGA_PROXIES", 1 if _https else 0)

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'none'"],
        "script-src": ["'self'"],
        "style-src": ["'self'"],
        "font-src": ["'self'"],
        "connect-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "form-action": ["'self'"],
        "base-uri": ["'none'"],
        "frame-ancestors": ["'none'"],
    }
}

MAX_UPLOAD_BYTES = 50 * 2**20
MAX_REQUEST_BYTES = 100 * 2**20
DATA_UPLOAD_MAX_MEMORY_SIZE = 10 * 2**20
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["accounts.signin.Backend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "/"
PASSWORD_RESET_TIMEOUT = 86400

ACCOUNT_ADAPTER = "accounts.signin.AccountAdapter"
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*"]
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_EMAIL_NOTIFICATIONS = True
ACCOUNT_SESSION_REMEMBER = False
ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
ACCOUNT_FORMS = {
    "login": "accounts.signin_forms.SignInForm",
    "reauthenticate": "accounts.signin_forms.PasswordAgainForm",
    "change_password": "accounts.signin_forms.ChangePasswordForm",
    "set_password": "accounts.signin_forms.FirstPasswordForm",
    "reset_password": "accounts.signin_forms.ForgottenPasswordForm",
    "reset_password_from_key": "accounts.signin_forms.NewPasswordForm",
}
MFA_FORMS = {
    "activate_totp": "accounts.signin_forms.FirstCodeForm",
    "authenticate": "accounts.signin_forms.CodeForm",
    "reauthenticate": "accounts.signin_forms.CodeAgainForm",
}
# One step of 30 s either way: a code takes time to type, and a phone's clock drifts.
MFA_TOTP_TOLERANCE = 1
MFA_ADAPTER = "accounts.signin.SecondFactorAdapter"
MFA_TOTP_ISSUER = "Homologa"
MFA_ALLOW_UNVERIFIED_EMAIL = True

SOCIALACCOUNT_ADAPTER = "accounts.signin.ProviderAdapter"
# A link, because the CSP lets no form lead to another site.
SOCIALACCOUNT_LOGIN_ON_GET = True
SOCIALACCOUNT_PROVIDERS = {}
if env.str("HOMOLOGA_OIDC_ISSUER", default=""):
    _provider = {
        "provider_id": "sso",
        "name": env.str("HOMOLOGA_OIDC_NAME", default="single sign-on"),
        "client_id": env.str("HOMOLOGA_OIDC_CLIENT_ID"),
        "secret": env.str("HOMOLOGA_OIDC_CLIENT_SECRET"),
        "settings": {
            "server_url": env.str("HOMOLOGA_OIDC_ISSUER"),
            "oauth_pkce_enabled": True,
            "verified_email": env.bool("HOMOLOGA_OIDC_TRUST_EMAIL", default=False),
        },
    }
    SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [_provider]}}

# Requests a minute: for each signed-in person, and for each address that is not signed in.
RATE_LIMIT = env.int("HOMOLOGA_RATE_LIMIT", 6000)
PUBLIC_RATE_LIMIT = env.int("HOMOLOGA_PUBLIC_RATE_LIMIT", 600)

# Private networks that webhooks and the timestamp server may be on.
ALLOWED_NETWORKS: list[str] = [each.strip() for each in env.list("HOMOLOGA_ALLOWED_NETWORKS", default=[])]
