"""Reading and checking the folder of a paper or of a study."""
