"""Packs Debian's Python packages as wheels, so that the real pip can install them offline: wheels.py OUT FOLDER..."""
import sys
import zipfile
from pathlib import Path

NEEDS = {"Django": ["asgiref", "pytz", "sqlparse"]}
out, *folders = map(Path, sys.argv[1:])

for name in ["Django", "gunicorn", *NEEDS["Django"]]:
    info = next(found for folder in folders for found in folder.glob(f"{name}-*-info"))
    version = info.stem.split("-")[1]
    meta = f"{name}-{version}.dist-info"
    with zipfile.ZipFile(out / f"{name}-{version}-py3-none-any.whl", "w", strict_timestamps=False) as wheel:
        for file in (info.parent / name.lower()).rglob("*"):
            inner = file.relative_to(info.parent)
            is_translation = "locale" in inner.parts[:-2] and "en" not in inner.parts
            if file.is_file() and not is_translation and file.suffix != ".pyc":
                wheel.write(file, inner)
        requires = "".join(f"Requires-Dist: {other}\n" for other in NEEDS.get(name, []))
        wheel.writestr(f"{meta}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{requires}")
        wheel.writestr(f"{meta}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n")
        wheel.writestr(f"{meta}/RECORD", "")
