# The definitions are in actors/bestiary.py: the two need each other in order to load.
