
input-table-students = Študenti
input-table-schools = Školy
input-table-substitutions = Náhrady
input-table-teachers = Učitelia
input-table-choices = Voľby
input-table-aliases = Skratky
input-table-settings = Nastavenia
input-table-locations = Polohy
input-table-travel = Dochádzka
input-table-plan = Plán
