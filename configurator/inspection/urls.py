from django.urls import include, path

from configurator.inspection import desk_views, downloads

CERTIFICATE_FILE = "certificates/<slug:certificate>/<slug:name>.<slug:extension>"

at_the_desk = [
    path("", desk_views.inspections, name="inspections"),
    path("new/", desk_views.new, name="new_inspection"),
    path("<uuid:draft_id>/", desk_views.preview, name="inspection"),
    path("<uuid:draft_id>/edit/", desk_views.edit, name="edit_inspection"),
    path("<uuid:draft_id>/issue/", desk_views.issue, name="issue_certificate"),
    path("<uuid:draft_id>/discard/", desk_views.discard, name="discard_inspection"),
    path("certificates/<slug:certificate>/", desk_views.certificate_page, name="desk_certificate"),
    path(CERTIFICATE_FILE, desk_views.file, name="desk_certificate_file"),
]
urlpatterns = [
    path("part/inspection-sheet.<slug:extension>", downloads.blank_sheet, name="inspection_sheet"),
    path("desk/inspections/", include(at_the_desk)),
    path(
        f"quotes/<slug:number>/<slug:secret>/{CERTIFICATE_FILE}",
        downloads.customers_file,
        name="certificate_file",
    ),
]
