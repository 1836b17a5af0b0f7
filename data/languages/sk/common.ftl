### Lists within a sentence. Every language needs these, because the letters use them.

common-and = { $others } a { $last }
common-or = { $others } alebo { $last }
common-and-more = { $shown } a ešte { $count }
