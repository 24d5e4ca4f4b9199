"""The forms that check a document and set up the seals."""

from django import forms

from web.forms import Form


class UploadForm(Form):
    file = forms.FileField(
        label="The PDF file",
        help_text="As you received it. It is checked and not kept.",
        widget=forms.FileInput({"accept": ".pdf,application/pdf"}),
    )


class KeyFileForm(Form):
    file = forms.FileField(label="PKCS#12 file", help_text="It ends in .p12 or .pfx.")
    password = forms.CharField(
        label="Its password",
        help_text="Used once to open the file, and not kept.",
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "off"}),
    )


class TimestampServerForm(Form):
    url = forms.URLField(
        label="Address",
        help_text="Of an RFC 3161 server. Leave it empty to seal without timestamps.",
        required=False,
        max_length=500,
        assume_scheme="https",
    )
