from django import forms
from django.utils.translation import gettext_lazy as _

TABLE_FILES = forms.FileInput({"accept": ".csv,.tsv,.txt,.xlsx"})
LONGEST_LIST = 20_000


class PriceUploadForm(forms.Form):
    file = forms.FileField(label=_("Price list (CSV, TSV or XLSX)"), widget=TABLE_FILES)


class CodeListForm(forms.Form):
    codes = forms.CharField(
        label=_("Order codes and quantities"),
        help_text=_(
            "One part on each line, such as “DSS43-0690; 4”. Columns copied from a spreadsheet work too."
        ),
        required=False,
        max_length=LONGEST_LIST,
        widget=forms.Textarea({"rows": 7, "spellcheck": "false", "autocapitalize": "characters"}),
    )
    file = forms.FileField(label=_("Or a file (CSV, TSV or XLSX)"), required=False, widget=TABLE_FILES)
