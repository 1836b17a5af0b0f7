### The letters to students, schools and teachers. The lists do not give anybody's gender, so every
### phrase is worded to suit any reader.

## The frame of every letter

letter-title = Pedagogická praxe
letter-greeting = Dobrý den,
letter-closing = S pozdravem
letter-dates = Termín
letter-draft = NÁVRH: neodesílat
letter-replaces = Rozpis praxe se změnil. Tento dopis nahrazuje všechny předchozí.
letter-id = ID
letter-date = { $day }. { $month }. { $year }

## Opening sentences

letter-placed = posíláme Vám údaje o Vaší pedagogické praxi.
letter-unplaced = bohužel pro Vás nyní nemáme školu pro pedagogickou praxi. Prosíme, ozvěte se nám.
letter-to-school = děkujeme, že přijímáte naše studenty. Posíláme Vám přehled těch, kteří přijdou na
    Vaši školu.
letter-to-teacher = děkujeme, že vedete praxi našich studentů. Posíláme Vám přehled těch, kteří
    budou učit pod Vaším vedením.
letter-student-cancelled = na této pedagogické praxi ani v náslechových skupinách s Vámi již
    nepočítáme.
letter-school-cancelled = na Vaši školu nakonec nepřijde nikdo z našich studentů. Děkujeme za Vaši
    ochotu.
letter-teacher-cancelled = pod Vaším vedením nakonec nebude učit nikdo z našich studentů. Děkujeme
    za Vaši ochotu.

## Headings of the tables

letter-school = Škola
letter-teaching = Výuka
letter-friends = Spolu s Vámi tam jde
letter-groups = Náslechové skupiny
letter-visits = Náslechy
letter-trainees = Praktikanti
letter-straight-line = Z Vašeho bydliště vzdušnou čarou
letter-from-home = Z Vašeho bydliště

## Headings of the columns

letter-journey = Cesta
letter-school-name = Název
letter-name = Jméno
letter-address = Adresa
letter-town = Město
letter-phone = Telefon
letter-email = E-mail
letter-subject = Předmět
letter-supervisor = Provázející učitel
letter-group = Skupina
letter-period = Období
letter-group-size = Počet studentů

## Values in the tables

letter-to-be-named = oznámíme později
letter-minutes = { $travel } min
letter-kilometres = { $travel } km
