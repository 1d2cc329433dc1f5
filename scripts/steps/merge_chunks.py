"""Join a sweep's chunks as text, so that the table is the same to the byte however it was split."""

import shutil

from epiwaves.paper import Job
from epiwaves.support.files import atomic


def main(job: Job) -> None:
    with atomic(job.outputs[0]) as partial, partial.open("wb") as table:
        for index, path in enumerate(job.inputs):
            with path.open("rb") as chunk:
                if index:
                    chunk.readline()
                shutil.copyfileobj(chunk, table)
