### The text of the commands. Flags and the names of commands are never translated.

## Headers of the tables of schools to phone

cli-column-contact = Contact
cli-column-ask-for = Ask for
cli-column-one-more-place = One more place in
