"""`--explain`: a note for each guard and each whole-program choice that the Python still has."""
