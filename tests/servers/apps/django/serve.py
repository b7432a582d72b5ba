"""Fills a new database from db.json, and serves it on a free port."""

import json
import os

os.environ["DJANGO_SETTINGS_MODULE"] = "settings"

from django.core.management import call_command
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application

application = get_wsgi_application()

from django.contrib.auth.models import User
from django.db import transaction

from library.models import Author, Book, Tag

call_command("migrate", run_syncdb=True, verbosity=0)

with open(os.path.join(os.environ["DATA_DIR"], "db.json")) as file, transaction.atomic():
    seed = json.load(file)
    User.objects.create_user("admin", password="admin")
    Author.objects.bulk_create(Author(**author) for author in seed["authors"])
    Tag.objects.bulk_create(Tag(**tag) for tag in seed["tags"])
    for book in seed["books"]:
        author, tags = book.pop("author"), book.pop("tags")
        Book.objects.create(author_id=author, **book).tags.add(*tags)


class Handler(WSGIRequestHandler):
    # Otherwise each reply on a kept connection waits 40 ms for an acknowledgement.
    disable_nagle_algorithm = True

    def log_message(self, *args):
        pass


server = ThreadedWSGIServer(("127.0.0.1", 0), Handler)
server.set_app(application)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
