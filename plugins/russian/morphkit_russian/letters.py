"""The letters of Russian by class, in small letters."""

VOWELS = "аеёиоуыэюя"
CONSONANTS = "бвгджзклмнпрстфхцчшщ"  # Without й, after which endings are as after a vowel.
VELARS = "гкх"
HUSHING = "жчшщ"
ALPHABET = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"

# Names in Russian documents keep these letters of Kazakh.
KAZAKH_VOWELS = "әөұүі"
KAZAKH_CONSONANTS = "ғқңһ"
KAZAKH_LETTERS = KAZAKH_VOWELS + KAZAKH_CONSONANTS

# A vowel that is not written after some consonants: those consonants, and the vowel that takes its place.
RESPELLED_AFTER = {"ы": (VELARS + HUSHING, "и"), "я": (HUSHING + "ц", "а"), "ю": (HUSHING + "ц", "у")}
