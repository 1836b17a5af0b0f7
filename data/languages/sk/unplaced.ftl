### The Unplaced tab.

## Commands

unplaced-try-remedy = Vyskúšať vybrané riešenie (vyberá sa šípkami vľavo a vpravo)
    .hint = vyskúšať
    .words = vyriešiť pomôcť použiť náprava

unplaced-said-no = Zaznamenať, že škola z vybraného riešenia odmietla
    .hint = odmietli
    .words = odmietnutie nie nesúhlas
unplaced-remedies-pending = Riešenia pre tohto študenta ešte nie sú pripravené.
unplaced-no-remedy = Nie je tu žiadne riešenie, ktoré by sa dalo vyskúšať.
unplaced-choose-request = Najprv vyberte riešenie, ktoré o niečo žiada školu.

## The list

unplaced-everyone-placed = Všetci majú miesto. Ich školy zobrazíte klávesom { $key }.
unplaced-no-students = Nie je koho zaradiť. Študentov pridáte na karte, ktorú otvoríte klávesom
    { $key }.
unplaced-why-shortage = málo miest
unplaced-mark-shortage = Študentov s daným predmetom je viac ako miest v ich školách.
unplaced-why-combination = kombinácia
unplaced-mark-combination = Pre každý predmet sa niekde miesto nájde, ale nie pre oba v jednej
    škole.
unplaced-why-no-school = niet školy
unplaced-mark-no-school = Študenta by nemohla prijať žiadna z možných škôl, ani keby nemala iných
    praktikantov.
unplaced-why-pins = pevné školy
unplaced-why-minimum = minimum
unplaced-mark-pins = Miesto by sa našlo, keby iní študenti nemali pevne určenú školu.
unplaced-mark-minimum = Voľné miesto majú len školy, ktoré nedosiahnu svoje minimum.

## What decided against the student, in about 10 columns

unplaced-column-decider = Rozhodlo
unplaced-mark-decider = „miesta“ znamená, že študent nemá miesto v žiadnom pláne s najväčším počtom
    zaradených. Inak je tu cieľ alebo žreb, ktorý uprednostnil niekoho iného, prípadne „náhoda“, ak
    boli plány rovnako dobré.
unplaced-decider-placed = miesta
unplaced-decider-priority = prednosť
unplaced-decider-moves = presuny
unplaced-decider-handovers = učitelia
unplaced-decider-substitutions = náhrady
unplaced-decider-together = kamaráti
unplaced-decider-ranks = voľby
unplaced-decider-draw = žreb
unplaced-decider-travel = dochádzka
unplaced-decider-load = zaťaženie
unplaced-decider-lottery = náhoda
