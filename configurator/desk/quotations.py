"""A quotation with its history, its order, and the mail that did not go out."""

from django import forms
from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from configurator.desk.drafts import start_quotation
from configurator.desk.lists import PAGE_SIZE, SearchForm
from configurator.pages import downloads
from configurator.pages.access import staff_name, staff_required
from configurator.pages.answer import Answer
from configurator.pages.basket import Basket
from configurator.pages.forms import CustomerForm, line_field
from configurator.sales import mail
from configurator.sales.access import find_revision
from configurator.sales.models import Customer, Draft, Order, Quotation


class StartForm(CustomerForm):
    name = line_field(_("Name"))
    language = forms.ChoiceField(label=_("Language of the quotation"), choices=lambda: settings.LANGUAGES)


@staff_required
def start(request: HttpRequest, customer_id: int | None = None) -> HttpResponse:
    initial = {"language": get_language()}
    if customer_id is not None:
        customer = get_object_or_404(Customer, pk=customer_id, email__isnull=False)
        language = customer.quotations.values_list("language", flat=True).order_by("id").last()
        initial = forms.model_to_dict(customer) | {"language": language or get_language()}
    form, basket = StartForm(request.POST or None, initial=initial), Basket(request)
    if form.is_valid():
        quotation = start_quotation(
            form.party, form.cleaned_data["language"], basket.lines(), staff_name(request)
        )
        basket.clear()
        return redirect("desk_editor", quotation.number)
    return render(request, "desk/start.html", {"form": form})


@staff_required
def quotation_page(request: HttpRequest, number: str) -> HttpResponse:
    quotation = get_object_or_404(Quotation, number=number)
    answer = Answer(request, quotation, staff_name(request))
    if answer.is_recorded:
        return redirect(quotation.desk_url)
    revisions = list(quotation.revisions.defer("pdf", "outline").reverse())
    context = {
        "quotation": quotation,
        "answer": answer,
        "revisions": revisions,
        "revision": revisions[0] if revisions else None,
        "draft": Draft.objects.filter(quotation=quotation).first(),
        "events": quotation.events.reverse(),
        "link": settings.SITE_URL + quotation.get_absolute_url(),
    }
    return render(request, "desk/quotation.html", context)


@staff_required
def revision_pdf(request: HttpRequest, number: str, letter: str) -> HttpResponse:
    quotation = get_object_or_404(Quotation, number=number, customer__email__isnull=False)
    return downloads.revision_download(find_revision(quotation, letter))


@staff_required
def orders(request: HttpRequest) -> HttpResponse:
    form, rows = (
        SearchForm(request.GET),
        Order.objects.select_related("quotation").defer("pdf").order_by("-id"),
    )
    return render(
        request, "desk/orders.html", {"form": form, "page": form.page_of(rows, "quotation__search_text")}
    )


@staff_required
def order_page(request: HttpRequest, number: str) -> HttpResponse:
    order = get_object_or_404(Order.objects.defer("pdf"), number=number)
    return render(
        request, "desk/order.html", {"order": order, "quotation": order.quotation, "offer": order.offer}
    )


@staff_required
def order_file(request: HttpRequest, number: str, extension: str) -> HttpResponse:
    order = get_object_or_404(Order, number=number)
    if extension == "pdf" and order.quotation.customer.is_erased:
        raise Http404
    return downloads.order_download(order, extension)


@staff_required
def outbox(request: HttpRequest) -> HttpResponse:
    stuck = mail.stuck_mail().select_related("quotation")[:PAGE_SIZE]
    if request.method == "POST":
        chosen = [each for each in stuck if str(each.pk) == request.POST.get("mail")]
        if "drop" in request.POST:
            mail.stuck_mail().filter(pk__in=[each.pk for each in chosen]).delete()
        else:
            count = mail.send(chosen if "mail" in request.POST else stuck)
            messages.info(request, _("Messages sent: %(count)d.") % {"count": count})
        return redirect("desk_mail")
    folder = "" if settings.EMAIL_HOST else settings.EMAIL_FILE_PATH
    return render(request, "desk/mail.html", {"stuck": stuck, "folder": folder})
