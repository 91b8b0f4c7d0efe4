//! The page's handle on the translation catalogue.

use std::cell::Cell;

use lf_wording::Catalogue;

thread_local! {
    static CATALOGUE: Cell<Option<&'static Catalogue>> = const { Cell::new(None) };
}

/// A catalogue is small and changes only when the user asks, so the old one is never freed.
pub fn set_words(language: &str, messages: String) {
    CATALOGUE.set(Some(Box::leak(Box::new(Catalogue::new(language, messages)))));
}

pub fn words() -> &'static Catalogue {
    // Native tests have no page to download a catalogue.
    #[cfg(not(target_family = "wasm"))]
    CATALOGUE.set(CATALOGUE.get().or_else(|| Some(Box::leak(Box::new(Catalogue::english())))));
    CATALOGUE.get().expect("the catalogue is set before anything is said")
}

/// A message from the catalogue: `say!("id")` or `say!("id", name = value)`.
#[macro_export]
macro_rules! say {
    ($id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::words().format(&$id, &[$((stringify!($name), $value.into())),*])
    };
}
