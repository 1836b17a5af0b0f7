### What would give a student a place. These are read aloud to students and head teachers.

## What the officer has to do

remedy-accept-school =
    Opýtajte sa, či { $name } pôjde do školy { $school }, kde je teraz voľné miesto.
remedy-accept-excluded-school =
    Opýtajte sa, či { $name } pôjde do školy { $school }, kde je teraz voľné miesto, hoci ju má
    medzi vylúčenými.
remedy-repeat-school =
    Povoľte výnimku z pravidla o predchádzajúcej praxi: { $name } potom môže ísť do školy
    { $school }, kde je teraz voľné miesto.
remedy-leave-home-town = Opýtajte sa, či { $name } môže dochádzať mimo bydliska.
remedy-travel-further =
    Opýtajte sa, či { $name } súhlasí s dochádzkou dlhšou o { $further }, spolu { $total }.
remedy-allow-substitution = Povoľte náhradné predmety.
remedy-exception = Udeľte výnimku z pravidla „{ $rule }“ ({ $name }).
remedy-unpin =
    Zrušte pevné určenie školy, ktoré { $count ->
        [1] má { $students }.
       *[other] majú { $students }.
    }
remedy-no-extra-place = Miesto navyše nie je potrebné.
remedy-ask-school = Požiadajte školu { $school } o { $requests }.
remedy-lower-minimum = Opýtajte sa, či škola { $school } prijme len { $count ->
    [1] { $count } praktikanta,
   *[other] { $count } praktikantov,
    } hoci jej minimum je { $minimum }.

## What a school is asked for, within the sentence above

remedy-ask-total = zvýšenie celkového počtu praktikantov o { $count }
remedy-ask-places =
    { $count ->
        [one] { $count } miesto
        [few] { $count } miesta
       *[other] { $count } miest
    } navyše z predmetu { $subject }
remedy-ask-teacher =
    { $count ->
        [one] { $count } miesto
        [few] { $count } miesta
       *[other] { $count } miest
    } navyše z predmetu { $subject } (prax povedie { $teacher })
remedy-ask-new-supervisor =
    nového cvičného učiteľa predmetu { $subject } pre { $count ->
        [1] { $count } študenta
       *[other] { $count } študentov
    }

## The same requests by themselves, in a narrow column. The subject must come early.

remedy-call-total =
    spolu o { $count ->
        [1] { $count } praktikanta viac
       *[other] { $count } praktikantov viac
    }
remedy-call-minimum = minimum { $count } namiesto { $minimum }
remedy-call-places =
    { $subject } – { $count ->
        [one] { $count } miesto navyše
        [few] { $count } miesta navyše
       *[other] { $count } miest navyše
    }
remedy-call-teacher =
    { $subject } – { $count ->
        [one] { $count } miesto
        [few] { $count } miesta
       *[other] { $count } miest
    } navyše ({ $teacher })
remedy-call-new-supervisor =
    { $subject } – nový učiteľ pre { $count ->
        [1] { $count } študenta
       *[other] { $count } študentov
    }

## What follows, step by step

remedy-other-moves = { $student } potom prejde do školy { $school }.
remedy-other-is-placed = Miesto potom dostane aj { $student }, v škole { $school }.
remedy-other-changes-subjects =
    { $student } potom zostane v tej istej škole, ale bude učiť: { $taught }.
remedy-frees-subject =
    Tým sa v škole { $school } { $count ->
        [1] uvoľní miesto z predmetu { $subjects },
       *[other] uvoľnia miesta z predmetov { $subjects },
    } ktoré dostane { $name }.
remedy-frees-room = Tým sa v škole { $school } uvoľní miesto, ktoré dostane { $name }.
remedy-frees-teacher =
    Učitelia v škole { $school } majú miesta spoločné pre viac predmetov, takže { $name } tým získa
    aj chýbajúce miesto ({ $subjects }).
remedy-already-free = { $count ->
    [1] Z predmetu { $subjects } tam už voľné miesto je.
   *[other] Z predmetov { $subjects } tam už voľné miesta sú.
    }
remedy-goes-to = { $name } potom pôjde do školy { $school }.
remedy-goes-there = { $name } tam potom dostane miesto.
remedy-teaches = Bude tam učiť: { $taught }.
remedy-reaches-minimum = Škola { $school } tým dosiahne svoje minimum ({ $minimum }).
remedy-more-moves =
    Školu alebo predmety { $count ->
        [one] musí zmeniť ešte { $count } študent.
        [few] musia zmeniť ešte { $count } študenti.
       *[other] musí zmeniť ešte { $count } študentov.
    }
remedy-handovers =
    { $count ->
        [1] { $students } dostane
       *[other] { $students } dostanú
    } iného cvičného učiteľa.
remedy-nobody-moves = Nikto iný sa nepresúva.

## The search for remedies

remedy-search-incomplete =
    Hľadanie sa nedokončilo, preto môžu existovať aj iné a jednoduchšie riešenia.
