### The names of the tabs. All ten must fit two rows of 60 columns, with their keys. They have a
### file of their own so that the first frame need not parse the file of every tab.

tab-overview = Prehľad
    .words = súhrn úvod začiatok stav grafy štatistika
tab-students = Študenti
    .words = praktikanti ľudia mená kto kde
tab-schools = Školy
    .words = cvičné škola miesta kapacita predmety
tab-unplaced = Nezaradení
    .words = bez miesta prečo dôvod riešenie
tab-groups = Skupiny
    .words = náčuvy náčuvové hospitácie obdobia rozvrh
tab-changes = Zmeny
    .words = porovnať rozdiely varianty verzie história
tab-teachers = Učitelia
    .words = cviční učiteľ učiteľka mentori vedenie praxe
tab-phone = Telefonáty
    .words = volať zavolať telefón požiadať miesta navyše
tab-lists = Zoznamy
    .words = vstup súbory import tabuľky Excel stĺpce chyby upozornenia
tab-settings = Nastavenia
    .words = možnosti ciele
