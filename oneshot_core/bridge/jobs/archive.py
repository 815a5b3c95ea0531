"""The job that puts many networks into one download."""

import base64
import io
import zipfile


def zipped(files: dict[str, str]) -> str:
    """A zip archive, in base64, of texts by their file names."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return base64.b64encode(buffer.getvalue()).decode()


JOBS = {"zipped": zipped}
