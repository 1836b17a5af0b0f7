//! The languages, and the choice of the current one.

use std::cell::Cell;

use strum::VariantArray;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray)]
pub enum Language {
    #[default]
    English,
    Slovak,
    Czech,
    German,
}

thread_local! {
    static CURRENT: Cell<Language> = const { Cell::new(Language::English) };
}

impl Language {
    /// The languages that have every message. The others have only the text that is sent out.
    pub const COMPLETE: [Self; 2] = [Self::English, Self::Slovak];

    /// The ISO 639-1 code, which also names the language's folder in `data/languages`.
    pub fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Slovak => "sk",
            Self::Czech => "cs",
            Self::German => "de",
        }
    }

    pub fn with_code(code: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|language| language.code() == code)
    }

    /// The name of the language in that language, so that its speakers can always find it.
    pub fn own_name(self) -> &'static str {
        match self {
            Self::English => "English",
            Self::Slovak => "Slovenčina",
            Self::Czech => "Čeština",
            Self::German => "Deutsch",
        }
    }

    pub(super) fn has_decimal_comma(self) -> bool {
        self != Self::English
    }

    /// The complete language that the user's locale asks for, or else English. As in POSIX, the
    /// first of `LC_ALL`, `LC_MESSAGES` and `LANG` that is not empty decides.
    pub fn of_locale(variable: impl Fn(&str) -> Option<String>) -> Self {
        let mut locales = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().filter_map(variable);
        let locale = locales.find(|locale| !locale.is_empty()).unwrap_or_default();
        let code = locale.split(['_', '-', '.', '@']).next().unwrap_or_default();
        Self::COMPLETE.into_iter().find(|language| language.code() == code).unwrap_or_default()
    }

    /// The language in which this thread turns messages into text. Each thread has its own, so an
    /// export can write Czech letters while the screen shows Slovak.
    pub fn current() -> Self {
        CURRENT.get()
    }

    pub fn make_current(self) {
        CURRENT.set(self);
    }

    /// Runs `work` with this as the current language, and then restores the previous one.
    pub fn scope<T>(self, work: impl FnOnce() -> T) -> T {
        let previous = CURRENT.replace(self);
        let result = work();
        CURRENT.set(previous);
        result
    }
}
