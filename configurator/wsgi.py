import os

from django.core.signals import request_finished
from django.core.wsgi import get_wsgi_application

from configurator.operations.sessions import SessionSweeper

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "configurator.settings")
application = get_wsgi_application()
request_finished.connect(SessionSweeper(), weak=False)
