"""What a run tells its readers, from the tables that it has written."""
