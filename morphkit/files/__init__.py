"""The one layer through which the files of users are read and written."""
