"""The mail backend until there is a mail server: one .eml file a message, named so that erasure can find it."""

import uuid
from collections.abc import Sequence
from pathlib import Path

from django.conf import settings
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend


def mail_file(mail_id: object) -> Path:
    return Path(settings.EMAIL_FILE_PATH) / f"{mail_id}.eml"


class FileBackend(BaseEmailBackend):
    def send_messages(self, email_messages: Sequence[EmailMessage]) -> int:
        Path(settings.EMAIL_FILE_PATH).mkdir(mode=0o700, exist_ok=True)
        for message in email_messages:
            mail_id = message.extra_headers.get("Message-ID", "").lstrip("<").partition("@")[0]
            mail_file(mail_id or uuid.uuid4()).write_bytes(message.message().as_bytes())
        return len(email_messages)
