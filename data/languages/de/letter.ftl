### The letters to students, schools and teachers. The lists do not give anybody's gender, so every
### phrase is worded to suit any reader.

## The frame of every letter

letter-title = Schulpraktikum
letter-greeting = Guten Tag,
letter-closing = Mit freundlichen Grüßen
letter-dates = Zeitraum
letter-draft = ENTWURF: nicht versenden
letter-replaces = Die Planung hat sich geändert. Dieses Schreiben ersetzt alle früheren.
letter-id = ID
letter-date = { $day }.{ $month }.{ $year }

## Opening sentences

letter-placed = hiermit erhalten Sie die Angaben zu Ihrem Schulpraktikum.
letter-unplaced = leider können wir Ihnen derzeit keine Schule für Ihr Praktikum anbieten. Bitte
    setzen Sie sich mit uns in Verbindung.
letter-to-school = vielen Dank, dass Sie unsere Studierenden aufnehmen. Hier finden Sie eine
    Übersicht, wer an Ihre Schule kommt.
letter-to-teacher = vielen Dank, dass Sie unsere Studierenden betreuen. Hier finden Sie eine
    Übersicht, wer bei Ihnen unterrichten wird.
letter-student-cancelled = für dieses Schulpraktikum und die zugehörigen Hospitationsgruppen sind
    Sie nicht mehr eingeplant.
letter-school-cancelled = an Ihre Schule kommen nun doch keine Studierenden. Vielen Dank für Ihr
    Angebot.
letter-teacher-cancelled = bei Ihnen werden nun doch keine Studierenden unterrichten. Vielen Dank
    für Ihr Angebot.

## Headings of the tables

letter-school = Schule
letter-teaching = Unterricht
letter-friends = Mit Ihnen an dieser Schule
letter-groups = Hospitationsgruppen
letter-visits = Hospitationen
letter-trainees = Studierende im Praktikum
letter-straight-line = Von Ihrem Wohnort, Luftlinie
letter-from-home = Von Ihrem Wohnort

## Headings of the columns

letter-journey = Anfahrt
letter-school-name = Name
letter-name = Name
letter-address = Anschrift
letter-town = Ort
letter-phone = Telefon
letter-email = E-Mail
letter-subject = Fach
letter-supervisor = Betreuende Lehrkraft
letter-group = Gruppe
letter-period = Phase
letter-group-size = Anzahl der Studierenden

## Values in the tables

letter-to-be-named = wird noch benannt
letter-minutes = { $travel } Min.
letter-kilometres = { $travel } km
