from django.urls import URLPattern, path

from approvals.views import (
    acts,
    approvals,
    cases,
    deliveries,
    drafts,
    endings,
    modifications,
    overview,
    production,
    production_acts,
    queue,
    register,
    reports,
    sections,
    starting,
    vehicle_types,
    versions,
)

app_name = "approvals"

applying = [
    path("vehicle-types/", vehicle_types.type_list, name="vehicle-types"),
    path("vehicle-types/<int:pk>/", vehicle_types.type_page, name="vehicle-type"),
    path("apply/", starting.start, name="start"),
    path("apply/from-calculator/", starting.start_from_dossier, name="start-from-dossier"),
    path("cases/<int:pk>/draft/", drafts.task_list, name="draft"),
    path("cases/<int:pk>/draft/check/", drafts.check, name="draft-check"),
    path("cases/<int:pk>/draft/drawings/<int:drawing>/", drafts.drawing, name="draft-drawing"),
    path("cases/<int:pk>/draft/<slug:key>/", sections.section_page, name="draft-section"),
    path("versions/<int:pk>/", versions.version_page, name="version"),
    path("versions/<int:pk>/differences/", versions.differences_page, name="differences"),
    path("drawings/<int:pk>/", versions.drawing, name="drawing"),
]

casework = [
    path("cases/", queue.queue, name="cases"),
    path("cases/<int:pk>/", cases.case, name="case"),
    path("cases/<int:pk>/verdict/", cases.verdict, name="verdict"),
    *acts.urlpatterns,
    path("test-reports/<int:pk>/sign/", reports.sign, name="report-sign"),
    path("test-reports/<int:pk>/correct/", reports.correct, name="report-correct"),
    path("test-reports/<int:pk>/case/", reports.case_of, name="report-case"),
]

after_the_grant = [
    path("register/", register.search, name="register"),
    path("register/<int:pk>/", register.entry, name="register-entry"),
    path("approvals/", approvals.approval_list, name="approvals"),
    path("approvals/<int:pk>/", approvals.approval_file, name="approval"),
    path("approvals/<int:pk>/notify-modification/", modifications.notify, name="notify-modification"),
    path("approvals/<int:pk>/plan-check/", production.plan, name="plan-check"),
    path("approvals/<int:pk>/propose-withdrawal/", endings.propose_withdrawal, name="propose-withdrawal"),
    path(
        "approvals/<int:pk>/notify-discontinuation/",
        endings.notify_discontinuation,
        name="notify-discontinuation",
    ),
    path("cases/<int:pk>/rule/", modifications.rule_on, name="rule"),
    path("endings/<int:pk>/comment/", endings.comment, name="ending-comment"),
    path("endings/<int:pk>/decide/", endings.decide, name="ending-decide"),
    path("endings/<int:pk>/drop/", endings.drop, name="ending-drop"),
    path("production-checks/", production.check_list, name="checks"),
    path("production-checks/<int:pk>/", production.check_file, name="check"),
    path(
        "production-checks/<int:pk>/request-sample/",
        production_acts.request_sample,
        name="check-request-sample",
    ),
    path(
        "production-checks/<int:pk>/request-enclosure-test/",
        production_acts.request_enclosure_test,
        name="check-request-enclosure-test",
    ),
    path("production-checks/<int:pk>/send-back/", production_acts.send_back, name="check-send-back"),
    path("production-checks/<int:pk>/conclude/", production_acts.conclude, name="check-conclude"),
    path("production-checks/<int:pk>/cancel/", production_acts.cancel, name="check-cancel"),
    path(
        "corrective-actions/<int:pk>/send-plan/",
        production_acts.send_plan,
        name="corrective-action-send-plan",
    ),
    path("corrective-actions/<int:pk>/review/", production_acts.review, name="corrective-action-review"),
    path(
        "corrective-actions/<int:pk>/plan-check/",
        production.plan_follow_up,
        name="corrective-action-plan-check",
    ),
    path("notices/", deliveries.delivery_list, name="deliveries"),
    path("notices/<int:pk>/", deliveries.delivery_file, name="delivery"),
    path("decisions/<int:pk>/send/", deliveries.send, name="decision-send"),
    path("overview/", overview.cases, name="overview"),
    path("overview/checks-due/", overview.checks_due, name="checks-due"),
    path("overview/other-limits/", overview.other_limits, name="other-limits"),
]

urlpatterns: list[URLPattern] = [*applying, *casework, *after_the_grant]
