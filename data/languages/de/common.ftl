### Lists within a sentence. Every language needs these, because the letters use them.

common-and = { $others } und { $last }
common-or = { $others } oder { $last }
common-and-more = { $shown } und { $count } weitere
