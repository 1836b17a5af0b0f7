### Errors of the operating system. Each is a phrase that follows a colon in another message.

system-not-found = taký súbor ani priečinok neexistuje
system-permission-denied = nemáte oprávnenie
system-already-exists = súbor s týmto názvom už existuje
system-not-a-folder = časť cesty je súbor, nie priečinok
system-is-a-folder = je to priečinok, nie súbor
system-folder-not-empty = priečinok nie je prázdny
system-read-only = disk je iba na čítanie
system-disk-full = disk je plný
system-invalid-name = názov je príliš dlhý alebo nie je povolený
