cohort-did-you-mean = Mysleli ste „{ $name }“?
cohort-slot-total = všetky predmety spolu

cohort-setting-goals = Poradie cieľov
cohort-setting-seed = Číslo žrebovania
cohort-setting-lists = Výber škôl
cohort-setting-repeat = Predchádzajúca prax
cohort-setting-max-travel = Najdlhšia dochádzka
cohort-setting-language = Jazyk listov
cohort-setting-title = Nadpis listov
cohort-setting-dates = Termín
cohort-setting-contact = Kontakt na referát
cohort-setting-message = Správa v listoch
cohort-setting-hours = Hodiny za vedenie
cohort-setting-rate = Odmena za hodinu

cohort-goal-placed = najviac zaradených
cohort-goal-priority = prednostné zaradenie
cohort-goal-moves = najmenej presunov
cohort-goal-handovers = najmenej zmien učiteľa
cohort-goal-substitutions = najmenej náhradných predmetov
cohort-goal-ranks = voľby študentov
cohort-goal-draw = žrebovanie
cohort-goal-travel = krátka dochádzka
cohort-goal-load = rovnomerné zaťaženie škôl

cohort-party-student = študent
cohort-party-school = škola
cohort-party-teacher = učiteľ
