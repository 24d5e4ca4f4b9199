"""What the page of each act says, and the service that it calls."""

from collections.abc import Callable
from dataclasses import dataclass

from approvals.forms import acts as forms
from approvals.services import applications, deciding, handling, queries, reports, testing
from approvals.workflow import Act


@dataclass(frozen=True)
class ActPage:
    service: Callable[..., object]
    form: type[forms.ActForm]
    lead: str
    submit: str
    done: str
    template: str = "act.html"
    danger: bool = False


PAGES = {
    Act.ACCEPT: ActPage(
        testing.accept,
        forms.AcceptForm,
        "The technical service gets the information document, and a test report to fill in.",
        "Accept and assign",
        "The application is accepted, and is now with the technical service.",
    ),
    Act.ACCEPT_EVIDENCE: ActPage(
        testing.accept_evidence,
        forms.ActForm,
        "The case goes straight to review. No new test is ordered.",
        "Accept without new tests",
        "The application is accepted, and ready for review.",
        "judged.html",
    ),
    Act.ORDER_TESTS: ActPage(
        testing.order_more_tests,
        forms.OrderTestsForm,
        "The same technical service continues its report in a new version. Another one starts its own.",
        "Order the tests",
        "The tests are ordered, and the case is with the technical service.",
    ),
    Act.USE_REPORT: ActPage(
        reports.use_report,
        forms.UseReportForm,
        "A signed report on the same vehicle can serve several cases.",
        "Add to the case",
        "The report now counts in this case.",
    ),
    Act.SET_ASIDE_REPORT: ActPage(
        reports.set_report_aside,
        forms.SetAsideForm,
        "The report stays on file with your reason, and no longer counts towards the verdict.",
        "Set aside",
        "The report no longer counts in this case.",
    ),
    Act.ASK_FOR_TEN: ActPage(
        testing.ask_for_ten_tests,
        forms.ActForm,
        "The type I test goes on to ten runs, and their mean alone decides. You cannot take this back.",
        "Ask for ten tests",
        "The technical service has been asked to go on to ten tests.",
        "judged.html",
    ),
    Act.CHOOSE_DURABILITY: ActPage(
        testing.choose_durability,
        forms.DurabilityForm,
        "The type I results are multiplied by deterioration factors. You may take the fixed factors of the "
        "law, or have your own measured in an ageing test (type V).",
        "Save the choice",
        "Your choice is recorded.",
    ),
    Act.QUERY: ActPage(
        queries.ask,
        forms.QueryForm,
        "The case goes to the applicant, who can answer and change the information document. "
        "The clock stops until then.",
        "Send the query",
        "The query is with the applicant, and the clock is stopped.",
    ),
    Act.ANSWER: ActPage(
        queries.answer,
        forms.AnswerForm,
        "Your answers send the case back to the authority.",
        "Send the answers",
        "Your answers are with the authority.",
        "answer.html",
    ),
    Act.CLOSE_QUERIES: ActPage(
        queries.close_queries,
        forms.CloseQueriesForm,
        "The case comes back from the applicant, and the clock runs again.",
        "Close the queries",
        "The queries are closed, and the clock runs again.",
    ),
    Act.RECOMMEND: ActPage(
        deciding.recommend,
        forms.RecommendForm,
        "An approver decides. If the evidence changes before then, the case comes back to you.",
        "Send to the approver",
        "The case is with the approvers.",
        "judged.html",
    ),
    Act.RETURN: ActPage(
        deciding.return_to_officer,
        forms.ReturnForm,
        "The recommendation stays on file, and no longer stands.",
        "Return the case",
        "The case is back with the case officer.",
    ),
    Act.GRANT: ActPage(
        deciding.grant,
        forms.DecisionForm,
        "The decision is sealed and sent out, and can never be changed.",
        "Grant",
        "Granted. The documents are on their way.",
        "judged.html",
    ),
    Act.REFUSE: ActPage(
        deciding.refuse,
        forms.RefuseForm,
        "The decision is sealed, and sent to the manufacturer and to partner authorities. "
        "It can never be changed.",
        "Refuse",
        "Refused. The communication is on its way.",
        "judged.html",
        danger=True,
    ),
    Act.WITHDRAW: ActPage(
        applications.withdraw,
        forms.WithdrawForm,
        "The case closes without a decision, and cannot be opened again. You can start anew from a copy.",
        "Withdraw",
        "The application is withdrawn.",
        danger=True,
    ),
    Act.ASSIGN: ActPage(
        handling.assign,
        forms.AssignForm,
        "The case appears on this officer's home page. Any officer can still act on it.",
        "Assign",
        "The case is assigned.",
    ),
    Act.SET_DUE_DATE: ActPage(
        handling.set_due_date,
        forms.DueDateForm,
        "The date moves on by itself for each day that a query waits for the applicant.",
        "Change the date",
        "The due date is changed.",
    ),
    Act.NOTE: ActPage(
        handling.add_note,
        forms.NoteForm,
        "Only the authority sees it. It stays on the timeline, and cannot be changed.",
        "Add the note",
        "The note is on the timeline.",
    ),
}
