from django.urls import path

from limits import api, views

app_name = "limits"

urlpatterns = [
    path("rulebook/", views.rulebook, name="rulebook"),
    path("rulebook/readings/", views.readings, name="readings"),
    path("rulebook/read/", views.by_standing, {"standing": "read"}, name="read"),
    path("rulebook/unconfirmed/", views.by_standing, {"standing": "unconfirmed"}, name="unconfirmed"),
    path("rulebook/<slug:id>/", views.regime, name="regime"),
]

api_urlpatterns = [
    path("regimes/", api.Regimes.as_view(), name="regimes"),
    path("regimes/<slug:id>/", api.RegimeDetail.as_view(), name="regime"),
    path("readings/", api.Readings.as_view(), name="readings"),
]
