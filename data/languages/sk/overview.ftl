### The Overview tab: the summary of the plan, its charts, and the steps for an empty cohort.

## Commands

overview-as-wishes = Povoliť aj školy, ktoré si študenti nevybrali
    .words = želania priania voľby výber iná škola
overview-already-wishes = Študentov už možno zaradiť aj do škôl, ktoré si nevybrali.
overview-draw-is-on = Žrebovanie je už zapnuté. Nové získate zmenou čísla v nastaveniach.

## The summary

overview-plan = Plán
overview-more = { $key }: viac
overview-meter-placed = zaradení: { $count }
overview-meter-may-fit = možno ešte: { $count }
overview-meter-cannot-fit = nedá sa zaradiť: { $count }
overview-breaks-rules = Plán porušuje pravidlá, preto ho takto nemožno schváliť.
overview-all-placed = { $students ->
    [one] Jediný študent má miesto.
    [few] Všetci { $students } študenti majú miesto.
   *[other] Všetkých { $students } študentov má miesto.
    }
overview-more-may-fit = { $bound ->
    [one] Nový plán by mohol zaradiť { $bound } študenta. Preplánujte klávesom { $key }.
    [few] Nový plán by mohol zaradiť až { $bound } študentov. Preplánujte klávesom { $key }.
   *[other] Nový plán by mohol zaradiť až { $bound } študentov. Preplánujte klávesom { $key }.
    }
overview-if-nobody-moves = Tieto čísla platia, ak sa nikto nepresunie.
overview-not-everyone = { $bound ->
    [0] Pri súčasných miestach a pravidlách nemožno zaradiť nikoho.
    [one] Všetkých zaradiť nemožno: žiadny plán nezaradí viac ako { $bound } študenta.
    [few] Všetkých zaradiť nemožno: žiadny plán nezaradí viac ako { $bound } študentov.
   *[other] Všetkých zaradiť nemožno: žiadny plán nezaradí viac ako { $bound } študentov.
    }
overview-working = Zisťuje sa, koľko študentov možno zaradiť…

overview-shortage = Nedostatok
overview-ties = Žrebovanie
overview-wishes = Tip
overview-goals = Výsledky
overview-next = Ďalší krok
overview-ties-advice = { $finding }. Klávesom { $key } zapnete žrebovanie.
overview-wishes-advice = { $finding }. Vyskúšate to klávesom { $key }.

## The next step. Every argument is a key, and one line has 65 columns.

overview-next-conflict = Stlačte { $conflict } (prejsť na konflikt) alebo { $undo } (vrátiť
    úpravu späť).
overview-next-reasons-or-accept = Stlačte { $reasons } (dôvody), { $phone } (komu zavolať) alebo
    { $accept } (schváliť plán).
overview-next-reasons-or-export = Stlačte { $reasons } (dôvody), { $phone } (komu zavolať) alebo
    { $export } (listy a dokumenty).
overview-next-accept = Plán schválite klávesom { $accept }. Potom klávesom { $export } pripravíte
    listy.
overview-next-export = Listy a ostatné dokumenty pripravíte klávesom { $export }.

## The table of subjects

overview-demand = Miesta podľa predmetov
overview-more-subjects = { $key }: ešte { $count }
overview-column-subject = Predmet
overview-students = Študenti
overview-places = Miesta
overview-column-substitute = Náhrada
overview-no-place = Bez miesta
overview-legend-placed = zaradení
overview-legend-substitute = náhrada
overview-legend-unplaced = bez miesta
overview-legend-free = voľné

## The histograms. A title has 22 columns, and the name of a bar has 13.

overview-which-choice = Ktorú voľbu dostali
overview-first-choice = 1. voľba
overview-second-choice = 2. voľba
overview-third-choice = 3. voľba
overview-later-choice = Ďalšia voľba
overview-no-choices = Bez výberu
overview-any-other-school = Iná škola
overview-not-chosen = Mimo výberu
overview-home-town = V bydlisku
overview-other-town = V inej obci
overview-unplaced-pairs = Aprobácie bez miesta

## Marks, as the help explains them

overview-mark-students = Koľko študentov má tento predmet v aprobácii.
overview-mark-places = Koľko miest z tohto predmetu ponúkajú všetky školy spolu.
overview-mark-placed = Študenti, ktorí majú miesto a učia tento predmet.
overview-mark-substitute = Študenti, ktorí majú miesto, ale učia náhradný predmet.
overview-mark-unplaced = Študenti bez miesta.
overview-mark-free = Miesta, ktoré nikto nevyužíva.
overview-mark-no-choices = Zaradení študenti, ktorí si nevybrali konkrétnu školu.
overview-mark-any-other-school = Študenti, ktorí nedostali vybranú školu, ale môžu ísť do
    ktorejkoľvek inej.
overview-mark-not-chosen = Študenti v škole, ktorú ich výber nepripúšťa.

## The first steps, for a cohort in which nobody can be placed yet

overview-first-steps = Ako začať
overview-missing-everything = Zatiaľ tu nie sú žiadni študenti ani školy.
overview-missing-schools = Zatiaľ tu nie sú žiadne školy, preto nemožno nikoho zaradiť.
overview-missing-places = Žiadna škola zatiaľ neponúka miesto v žiadnom predmete.
overview-missing-students = Zatiaľ tu nie sú žiadni študenti.
overview-all-withdrawn = Všetci študenti sú odhlásení, preto niet koho zaradiť.
overview-fill-in = Vyplňte tabuľky v Exceli („{ $lists }“), uložte ich a klávesom { $key } ich znova
    načítajte. Alebo chýbajúce údaje pridajte priamo tu:
overview-schools = Školy
overview-subjects = Predmety
overview-teachers = Učitelia
overview-add-school = Stlačte { $tab } a potom „{ $key }“. Pridáte tak školu.
overview-add-subject = Stlačte { $tab } a potom „{ $key }“. Pridáte tak škole predmet a miesta.
overview-add-teacher = Stlačte { $tab } a potom „{ $key }“. Pridáte tak učiteľa (nepovinné).
overview-add-student = Stlačte { $tab } a potom „{ $key }“. Pridáte tak študenta.
overview-next-when-ready = Keď pribudnú študenti a miesta, zobrazí sa tu plán. Schválite ho
    klávesom { $accept }. Potom klávesom { $export } pripravíte listy.
