//! Tests of what surrounds the tabs: the tab bar, the palette, questions and the language.
