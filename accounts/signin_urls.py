"""The part of django-allauth that we offer. Sign-up and changing one's own address are left out."""

from allauth.account import views
from allauth.socialaccount import views as provider_views
from allauth.socialaccount.providers.openid_connect import views as openid
from django.urls import include, path, re_path

urlpatterns = [
    path("", views.login, name="account_login"),
    path("out/", views.logout, name="account_logout"),
    path("inactive/", views.account_inactive, name="account_inactive"),
    path("again/", views.reauthenticate, name="account_reauthenticate"),
    path("password/change/", views.password_change, name="account_change_password"),
    path("password/set/", views.password_set, name="account_set_password"),
    path("password/reset/", views.password_reset, name="account_reset_password"),
    path("password/reset/sent/", views.password_reset_done, name="account_reset_password_done"),
    path(
        "password/reset/done/",
        views.password_reset_from_key_done,
        name="account_reset_password_from_key_done",
    ),
    re_path(
        r"^password/reset/key/(?P<uidb36>[0-9A-Za-z]+)-(?P<key>.+)/$",
        views.password_reset_from_key,
        name="account_reset_password_from_key",
    ),
    path("two-factor/", include("allauth.mfa.urls")),
    path("oidc/cancelled/", provider_views.login_cancelled, name="socialaccount_login_cancelled"),
    path("oidc/<str:provider_id>/", openid.login, name="openid_connect_login"),
    path("oidc/<str:provider_id>/callback/", openid.callback, name="openid_connect_callback"),
]
