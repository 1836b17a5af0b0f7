### Short phrases about students, schools and journeys, for table cells, brackets and lists.

## Subjects, supervisors and schools

label-to-be-named = (zatiaľ neurčený)
label-substitute = { $subject } (za predmet { $replaced })
label-school-in-town = { $school }, { $town }

## The entries of a student's list

label-any-in-town = ktorákoľvek škola ({ $town })
label-any-of-type = ktorákoľvek škola typu { $kind }
label-any-with-value = ktorákoľvek škola, kde { $column } = { $value }
label-any-other = ktorákoľvek iná škola

## Where a school stands for a student

label-choice = { $rank }. voľba
label-not-chosen = nevybraná, ale prípustná
label-no-choices = bez vybraných škôl
label-not-listed = mimo vybraných škôl
label-outside-home-town = mimo bydliska
label-too-far = { $travel } od bydliska, limit je { $limit }
label-excluded = medzi vylúčenými školami
label-unreachable = nedá sa tam dostať
label-against-rule = proti pravidlu: { $rule }
label-repeats-school = predchádzajúca prax v tejto škole
label-repeats-kind = predchádzajúca prax v takejto škole

## Whether a school has room for a student

label-closed = zatvorená
label-takes-no-trainees = neprijíma praktikantov
label-not-offered = neponúka: { $subjects }
label-full-in = obsadené: { $subjects }
label-full = škola je plná
label-has-room = má voľné miesto
label-minimum = prázdna, prijme najmenej { $minimum }

## Journeys

label-home-town = v bydlisku
label-other-town = iná obec
