### The text of the commands. Flags and the names of commands are never translated.

## Headers of the tables of schools to phone

cli-column-contact = Kontakt
cli-column-ask-for = O čo požiadať
cli-column-one-more-place = Miesto navyše (predmet)
