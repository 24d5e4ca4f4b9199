"""The storage is moto's imitation of S3, inside this process."""

import boto3
import pytest
from moto import mock_aws

from accounts import files


@pytest.fixture
def bucket(settings):
    options = {"bucket_name": "homologa", "access_key": "a", "secret_key": "b", "region_name": "us-east-1"}
    with mock_aws():
        backend = {"BACKEND": "storages.backends.s3.S3Storage", "OPTIONS": options}
        settings.STORAGES = {**settings.STORAGES, "default": backend}
        yield boto3.resource("s3", region_name="us-east-1").create_bucket(Bucket="homologa")


def test_files_are_kept_once_in_a_bucket_and_a_loss_is_found(db, bucket):
    first, second = (files.store(name, b"%PDF-1.7 same") for name in ("a.pdf", "b.pdf"))
    assert files.read(second) == b"%PDF-1.7 same"
    assert [stored.key for stored in bucket.objects.all()] == [f"{first.sha256[:2]}/{first.sha256}"]
    bucket.objects.delete()
    assert len(list(files.faults())) == 2
