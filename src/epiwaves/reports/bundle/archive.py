"""Writing a bundle. The same run always gives the same bytes."""

import hashlib
import json
import os
import zipfile
from pathlib import Path

from epiwaves.reports.bundle.contents import Contents
from epiwaves.reports.bundle.crate import crate
from epiwaves.reports.bundle.privacy import Privacy
from epiwaves.reports.bundle.readme import config_text, readme, versions_text
from epiwaves.reports.bundle.runs import CRATE, SIGNATURE
from epiwaves.support.files import atomic

_SUMS = "SHA256SUMS"


def write_bundle(contents: Contents, path: Path) -> list[str]:
    """Gives the names of the files in it."""
    privacy, written = Privacy(contents), dict[str, tuple[int, str]]()
    texts = {"config.yaml": config_text(contents), "versions.txt": versions_text(contents)}
    texts = {"README.md": readme(contents, [*contents.files, *texts, _SUMS, CRATE])} | texts
    with atomic(path) as partial, zipfile.ZipFile(partial, "w") as archive:

        def add(name: str, data: bytes, mode: int = 0o644) -> None:
            data = privacy.cleared(name, data)
            entry = zipfile.ZipInfo(name)  # which has no date of its own
            entry.create_system, entry.external_attr = 3, (0o100000 | mode) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
            written[name] = len(data), hashlib.sha256(data).hexdigest()

        for name, text in texts.items():
            add(name, text.encode())
        for name, file in sorted(contents.files.items()):
            data = file.read_bytes()
            add(name, data, 0o755 if name.startswith("papers/") and os.access(file, os.X_OK) else 0o644)
        add(*contents.left_out)
        add(_SUMS, "".join(f"{checksum}  {name}\n" for name, (_, checksum) in written.items()).encode())
        add(CRATE, json.dumps(crate(contents, written), indent=1, ensure_ascii=False).encode() + b"\n")
        archive.comment = SIGNATURE
    return list(written)
