"""The API's conventions: one form of error, exact numbers, strict input and cursor paging."""
