import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cached } from '../../support/cache.js';
import { exec, tool } from '../../support/index.js';

const PYTHON = '/usr/bin/python3';
const PACKAGES = 'usr/lib/python3/dist-packages';
const WHEELS = fileURLToPath(new URL('wheels.py', import.meta.url));

const libraries = async () => [
  ...(await Promise.all(['django', 'gunicorn'].map(async (name) => join((await tool(name)).root, PACKAGES)))),
  `/${PACKAGES}`,
];

/** The variables with which pip finds Django and gunicorn without a network. */
export async function offlinePip() {
  const folders = await libraries();
  const wheels = await cached('wheels', [folders, readFileSync(WHEELS, 'utf8')], (draft) =>
    exec(PYTHON, [WHEELS, draft, ...folders]),
  );
  return { PIP_NO_INDEX: '1', PIP_FIND_LINKS: wheels };
}

/** What `django-admin startproject shop .` writes. */
export async function startProject(folder) {
  const env = { PYTHONPATH: (await libraries()).join(':'), PYTHONDONTWRITEBYTECODE: '1' };
  await exec(PYTHON, ['-m', 'django', 'startproject', 'shop', '.'], { cwd: folder, env });
}

/** A page that makes a row and an upload on each visit. */
export const djangoViews = (version) => ({
  'shop/urls.py': `from uuid import uuid4
from django.contrib import admin
from django.contrib.auth.models import Group
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.http import HttpResponse
from django.urls import path

def visit(request):
    Group.objects.create(name=uuid4().hex)
    name = default_storage.save("visit.txt", ContentFile("kept"))
    return HttpResponse(f"version ${version}, visit {Group.objects.count()}, {name}")

urlpatterns = [path("admin/", admin.site.urls), path("visit", visit)]
`,
});
