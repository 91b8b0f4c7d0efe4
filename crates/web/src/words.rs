//! The page's handle on the translation catalogue.

use lf_wording::Catalogue;

pub fn words() -> &'static Catalogue {
    thread_local! {
        static CATALOGUE: &'static Catalogue = Box::leak(Box::new(Catalogue::english()));
    }
    CATALOGUE.with(|catalogue| *catalogue)
}

/// A message from the catalogue: `say!("id")` or `say!("id", name = value)`.
macro_rules! say {
    ($id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::words::words().format(&$id, &[$((stringify!($name), $value.into())),*])
    };
}
pub(crate) use say;
